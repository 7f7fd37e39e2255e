/** Makes channel traces of CQI and SINR logs. */
@NullMarked
package org.nrsched.input.cqi;

import org.jspecify.annotations.NullMarked;
