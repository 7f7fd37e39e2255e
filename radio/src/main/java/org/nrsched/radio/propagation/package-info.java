/** Large-scale propagation: path loss, line of sight, shadowing and the link budget. */
@NullMarked
package org.nrsched.radio.propagation;

import org.jspecify.annotations.NullMarked;
