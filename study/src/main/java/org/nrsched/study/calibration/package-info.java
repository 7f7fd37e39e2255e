/** Reruns what others have measured or required, to set our figures beside theirs. */
@NullMarked
package org.nrsched.study.calibration;

import org.jspecify.annotations.NullMarked;
