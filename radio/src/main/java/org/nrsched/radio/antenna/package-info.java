/** Elements, panels and how they are mounted, and the codebooks of precoders. */
@NullMarked
package org.nrsched.radio.antenna;

import org.jspecify.annotations.NullMarked;
