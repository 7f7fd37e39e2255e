/** Runs a study's drops, keeps them in a folder, and sums them up. */
@NullMarked
package org.nrsched.cli.study;

import org.jspecify.annotations.NullMarked;
