/** The schedulers that Sun and Moon propose: JADE, DASE and DATE. */
@NullMarked
package org.nrsched.core.allocators.paper;

import org.jspecify.annotations.NullMarked;
