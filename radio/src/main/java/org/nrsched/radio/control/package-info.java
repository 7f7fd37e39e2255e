/** The link of the control channel: what a UE hears of a DCI, and how likely it is to miss it. */
@NullMarked
package org.nrsched.radio.control;

import org.jspecify.annotations.NullMarked;
