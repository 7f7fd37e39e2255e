/** Makes packet traces of captures and of packet or frame logs. */
@NullMarked
package org.nrsched.input.packets;

import org.jspecify.annotations.NullMarked;
