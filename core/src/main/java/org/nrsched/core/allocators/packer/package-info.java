/** nrsched's own allocator. Start reading at {@link org.nrsched.core.allocators.packer.Packer}. */
@NullMarked
package org.nrsched.core.allocators.packer;

import org.jspecify.annotations.NullMarked;
