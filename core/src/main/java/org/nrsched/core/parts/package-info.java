/** What the built-in allocators and metrics share. */
@NullMarked
package org.nrsched.core.parts;

import org.jspecify.annotations.NullMarked;
