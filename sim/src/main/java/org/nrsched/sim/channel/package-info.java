/** What each UE's radio channel is, and what the scheduler is told about it. */
@NullMarked
package org.nrsched.sim.channel;

import org.jspecify.annotations.NullMarked;
