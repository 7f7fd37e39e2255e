/** What a finished study shows: CSV files, the console's table and the HTML report. */
@NullMarked
package org.nrsched.cli.report;

import org.jspecify.annotations.NullMarked;
