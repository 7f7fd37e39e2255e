/** Runs a study: checks the request, chooses points and seeds, and simulates the missing drops. */
@NullMarked
package org.nrsched.study.run;

import org.jspecify.annotations.NullMarked;
