/**
 * The allocator {@code optimal}. Not public API: put this module on the class path and ask for it
 * by name.
 */
@NullMarked
package org.nrsched.optimal;

import org.jspecify.annotations.NullMarked;
