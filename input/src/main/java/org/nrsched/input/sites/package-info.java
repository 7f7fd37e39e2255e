/** Reads a network's site file and UE file. */
@NullMarked
package org.nrsched.input.sites;

import org.jspecify.annotations.NullMarked;
