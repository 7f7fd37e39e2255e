/** Shares the steps of one drop among threads. */
@NullMarked
package org.nrsched.sim.threads;

import org.jspecify.annotations.NullMarked;
