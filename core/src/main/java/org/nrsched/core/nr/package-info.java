/** Arithmetic and tables that 3GPP fixes. Everything here is immutable and thread-safe. */
@NullMarked
package org.nrsched.core.nr;

import org.jspecify.annotations.NullMarked;
