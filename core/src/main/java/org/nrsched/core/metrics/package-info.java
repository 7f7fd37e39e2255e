/** The built-in metrics, one to a file. Not public API: ask for them by name. */
@NullMarked
package org.nrsched.core.metrics;

import org.jspecify.annotations.NullMarked;
