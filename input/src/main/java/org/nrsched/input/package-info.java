/** Users' files, and the error that names a place in one. */
@NullMarked
package org.nrsched.input;

import org.jspecify.annotations.NullMarked;
