/** Precoding codebooks. */
@NullMarked
package org.nrsched.radio.antenna;

import org.jspecify.annotations.NullMarked;
