/** A UE's MAC state in one direction: its queues, its HARQ processes and its CSI. */
@NullMarked
package org.nrsched.sim.mac;

import org.jspecify.annotations.NullMarked;
