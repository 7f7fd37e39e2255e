/** Assignments, each a complete transmission, and the resource grid on which a cell books them. */
@NullMarked
package org.nrsched.radio.grid;

import org.jspecify.annotations.NullMarked;
