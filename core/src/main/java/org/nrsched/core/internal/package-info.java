/** Helpers that nrsched's own modules share. Not public API: they change without notice. */
@NullMarked
package org.nrsched.core.internal;

import org.jspecify.annotations.NullMarked;
