/** The channel of TR 38.901 7.5, step by step, and the clustered delay lines of 7.7.1. */
@NullMarked
package org.nrsched.radio.spatial;

import org.jspecify.annotations.NullMarked;
