/** What a UE reports of its channel: rank, precoder and CQI. */
@NullMarked
package org.nrsched.radio.csi;

import org.jspecify.annotations.NullMarked;
