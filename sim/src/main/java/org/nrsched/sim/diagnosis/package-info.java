/** Finds why data wait and are lost, from which a study names its limit. */
@NullMarked
package org.nrsched.sim.diagnosis;

import org.jspecify.annotations.NullMarked;
