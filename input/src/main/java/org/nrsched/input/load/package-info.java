/** Loads and fingerprints every file that a scenario names. */
@NullMarked
package org.nrsched.input.load;

import org.jspecify.annotations.NullMarked;
