/** One UE's channel, as the simulator sees it: simulated, or replayed from a measurement. */
@NullMarked
package org.nrsched.radio.channel;

import org.jspecify.annotations.NullMarked;
