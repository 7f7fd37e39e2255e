/**
 * The same commands under {@code spark-submit}: drops on executors, files on Hadoop. Not public
 * API.
 */
@NullMarked
package org.nrsched.spark;

import org.jspecify.annotations.NullMarked;
