/** From settings to the parts of the radio: where cells and UEs stand, and their channels. */
@NullMarked
package org.nrsched.sim.deployment;

import org.jspecify.annotations.NullMarked;
