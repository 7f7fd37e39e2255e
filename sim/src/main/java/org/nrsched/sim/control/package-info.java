/**
 * A cell's control channel: it chooses aggregation levels, books CCEs, and decides which DCIs are
 * missed.
 */
@NullMarked
package org.nrsched.sim.control;

import org.jspecify.annotations.NullMarked;
