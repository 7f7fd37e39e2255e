/** Every UE's paths to every site of a network, and the cell that it attaches to. */
@NullMarked
package org.nrsched.radio.network;

import org.jspecify.annotations.NullMarked;
