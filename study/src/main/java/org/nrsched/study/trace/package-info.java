/** Readers of measured CQI and measured packets. */
@NullMarked
package org.nrsched.study.trace;

import org.jspecify.annotations.NullMarked;
