/** Reads a log of any format as a table, and finds its times and its UEs. */
@NullMarked
package org.nrsched.input.table;

import org.jspecify.annotations.NullMarked;
