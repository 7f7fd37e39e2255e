/** Many schedulers over many cells: the field, the studies that it takes, and the standings. */
@NullMarked
package org.nrsched.study.league;

import org.jspecify.annotations.NullMarked;
