/** The allocator {@code packer0}, which is {@code packer} for type-0 grants. */
@NullMarked
package org.nrsched.core.allocators.packer0;

import org.jspecify.annotations.NullMarked;
