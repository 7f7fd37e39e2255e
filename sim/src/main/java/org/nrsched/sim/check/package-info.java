/** Runs a scheduler, and holds its grants and their assignments to the rules. */
@NullMarked
package org.nrsched.sim.check;

import org.jspecify.annotations.NullMarked;
