/** The JSON of slots and answers. */
@NullMarked
package org.nrsched.cli.slot;

import org.jspecify.annotations.NullMarked;
