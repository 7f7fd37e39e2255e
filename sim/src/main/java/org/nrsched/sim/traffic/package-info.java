/** Packets: when they arrive, and how they wait. */
@NullMarked
package org.nrsched.sim.traffic;

import org.jspecify.annotations.NullMarked;
