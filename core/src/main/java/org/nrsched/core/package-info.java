/**
 * The scheduling API: a {@link org.nrsched.core.Slot} goes into a {@link
 * org.nrsched.core.Scheduler} and {@link org.nrsched.core.Grant}s come out. New schedulers
 * implement {@link org.nrsched.core.Allocator} or {@link org.nrsched.core.Metric}.
 */
@NullMarked
package org.nrsched.core;

import org.jspecify.annotations.NullMarked;
