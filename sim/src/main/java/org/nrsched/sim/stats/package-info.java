/** Counters of a drop, and the estimates and intervals over seeds that follow from them. */
@NullMarked
package org.nrsched.sim.stats;

import org.jspecify.annotations.NullMarked;
