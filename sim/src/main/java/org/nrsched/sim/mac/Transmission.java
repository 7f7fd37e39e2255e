package org.nrsched.sim.mac;

import java.util.List;
import org.nrsched.core.Grant;
import org.nrsched.core.nr.Interval;

/**
 * A block that is being sent.
 *
 * @param ue whose it is
 * @param place its grant
 * @param rbs that grant's runs of RBs
 * @param block the block
 * @param again whether it has been sent before
 */
public record Transmission(
    UeContext ue, Grant place, List<Interval> rbs, Harq.Block block, boolean again) {}
