/** The built-in allocators, one to a file. Not public API: ask for them by name. */
@NullMarked
package org.nrsched.core.allocators;

import org.jspecify.annotations.NullMarked;
