/**
 * Runs studies from Java: start at {@link org.nrsched.study.Study}. This package is public API, and
 * those below it are not.
 */
@NullMarked
package org.nrsched.study;

import org.jspecify.annotations.NullMarked;
