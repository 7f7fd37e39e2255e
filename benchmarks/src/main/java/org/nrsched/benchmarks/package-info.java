/** JMH benchmarks of the targets in docs/performance.md. */
@NullMarked
package org.nrsched.benchmarks;

import org.jspecify.annotations.NullMarked;
