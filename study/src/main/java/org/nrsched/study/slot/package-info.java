/** The JSON of slots and answers. */
@NullMarked
package org.nrsched.study.slot;

import org.jspecify.annotations.NullMarked;
