/** The commands, one to a file. The command line is public; the classes of this module are not. */
@NullMarked
package org.nrsched.cli;

import org.jspecify.annotations.NullMarked;
