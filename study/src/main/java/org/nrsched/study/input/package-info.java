/** Turns users' bytes into text, trees and numbers, or into an error that names the place. */
@NullMarked
package org.nrsched.study.input;

import org.jspecify.annotations.NullMarked;
