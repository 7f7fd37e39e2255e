/** Small-scale fading: delay profiles, their rays, and where the band is sampled. */
@NullMarked
package org.nrsched.radio.fading;

import org.jspecify.annotations.NullMarked;
