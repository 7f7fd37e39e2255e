package org.nrsched.sim;

import java.util.List;
import org.nrsched.core.Grant;
import org.nrsched.core.nr.Interval;
import org.nrsched.sim.link.Harq;

/**
 * A block that is being sent.
 *
 * @param bearer whose it is
 * @param place its grant
 * @param rbs that grant's runs of RBs
 * @param block the block
 * @param again whether it has been sent before
 */
record Transmission(
    Bearer bearer, Grant place, List<Interval> rbs, Harq.Block block, boolean again) {}
