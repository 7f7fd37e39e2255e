package org.nrsched.sim;

import org.nrsched.core.Grant;
import org.nrsched.sim.link.Harq;

/**
 * A block on the air.
 *
 * @param bearer whose it is
 * @param place its RBs; a retransmission's MCS and TBS are those of the block's first grant
 * @param block the block
 * @param again whether it has been sent before
 */
record Transmission(Bearer bearer, Grant place, Harq.Block block, boolean again) {}
