/**
 * The slot loop of a drop: one seed at one point of a study. Nothing in this module is public API.
 */
@NullMarked
package org.nrsched.sim;

import org.jspecify.annotations.NullMarked;
