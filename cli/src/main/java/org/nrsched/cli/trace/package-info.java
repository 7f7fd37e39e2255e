/** Readers of measured CQI and measured packets. */
@NullMarked
package org.nrsched.cli.trace;

import org.jspecify.annotations.NullMarked;
