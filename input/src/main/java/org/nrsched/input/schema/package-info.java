/** Reads, writes and documents any record whose components carry {@code @Setting}. */
@NullMarked
package org.nrsched.input.schema;

import org.jspecify.annotations.NullMarked;
