/** Link adapters beyond the default, each found by name. */
@NullMarked
package org.nrsched.core.adapters;

import org.jspecify.annotations.NullMarked;
