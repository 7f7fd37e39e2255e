/** Numeric loops over flat arrays. They know arrays and sizes, and nothing of what a channel is. */
@NullMarked
package org.nrsched.radio.kernels;

import org.jspecify.annotations.NullMarked;
