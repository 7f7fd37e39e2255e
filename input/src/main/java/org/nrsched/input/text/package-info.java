/** Turns users' bytes into lines, trees and numbers. */
@NullMarked
package org.nrsched.input.text;

import org.jspecify.annotations.NullMarked;
