/**
 * Every setting of a study. The annotations are the one source of defaults, ranges and their docs.
 */
@NullMarked
package org.nrsched.sim.scenario;

import org.jspecify.annotations.NullMarked;
