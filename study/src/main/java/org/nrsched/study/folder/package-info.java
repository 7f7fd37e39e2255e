/** A study's folder: its manifest, drops and CSV files, and the sums that they hold. */
@NullMarked
package org.nrsched.study.folder;

import org.jspecify.annotations.NullMarked;
