/**
 * What the built-in allocators share; each family has a package below. None of it is public API:
 * ask for an allocator by name.
 */
@NullMarked
package org.nrsched.core.allocators;

import org.jspecify.annotations.NullMarked;
