/** Reads pcap and pcapng captures as rows. */
@NullMarked
package org.nrsched.input.capture;

import org.jspecify.annotations.NullMarked;
