package org.nrsched.core;

import java.util.List;
import org.nrsched.core.internal.Check;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Tbs;

/**
 * A block that waits to be sent again. It keeps its MCS, rank and TBS, on any number of RBs.
 *
 * @param mcs the MCS of the first transmission
 * @param rank the layers of the first transmission
 * @param tbsBits the transport block size
 * @param rbs the RBs of the first transmission
 * @param transmissions how often the block has been sent
 * @param delayMs the age of the block's oldest bit at the end of this slot
 * @param flows the flows that the block carries, each with its bits and their age in this block.
 *     The one with the least slack sets the block's targets. If there are none, the UE's targets
 *     hold.
 */
public record FailedBlock(
    int mcs, int rank, int tbsBits, int rbs, int transmissions, double delayMs, List<Flow> flows) {
  /** Rejects values out of range. */
  public FailedBlock {
    Check.range("a failed block's mcs", mcs, 0, 28);
    Check.range("a failed block's rank", rank, 1, Tbs.MAX_LAYERS);
    Check.range("a failed block's tbsBits", tbsBits, 1, Integer.MAX_VALUE);
    Check.range("a failed block's rbs", rbs, 1, Bwp.MAX_RBS);
    Check.range("a failed block's transmissions", transmissions, 1, Integer.MAX_VALUE);
    Check.range("a failed block's delayMs", delayMs, 0, 1e9);
    flows = List.copyOf(flows);
  }

  /** Makes a block that has the targets of its UE. */
  public FailedBlock(int mcs, int rank, int tbsBits, int rbs, int transmissions, double delayMs) {
    this(mcs, rank, tbsBits, rbs, transmissions, delayMs, List.of());
  }
}
