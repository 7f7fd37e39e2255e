/** Users' own schedulers, in a jar or in a process. */
@NullMarked
package org.nrsched.study.plugin;

import org.jspecify.annotations.NullMarked;
