/** From the SINRs of a block to its chance of failing. */
@NullMarked
package org.nrsched.radio.receiver;

import org.jspecify.annotations.NullMarked;
