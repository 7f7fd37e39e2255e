/** A deployment's coverage, without traffic. */
@NullMarked
package org.nrsched.study.coverage;

import org.jspecify.annotations.NullMarked;
