/** What people read: the console's tables, the answer in words and the HTML page. */
@NullMarked
package org.nrsched.report;

import org.jspecify.annotations.NullMarked;
