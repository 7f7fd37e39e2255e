/** The baselines: LEAP and type 0 from the paper, and deployed stacks' first fit. */
@NullMarked
package org.nrsched.core.allocators.baseline;

import org.jspecify.annotations.NullMarked;
