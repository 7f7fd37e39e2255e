/** What is on the air under one scheduler, and the links that carry it. */
@NullMarked
package org.nrsched.radio.air;

import org.jspecify.annotations.NullMarked;
