package org.nrsched.core.adapters;

import org.nrsched.core.Allocation;
import org.nrsched.core.FailedBlock;
import org.nrsched.core.Grid;

/** The rules for a grant's MCS and size that {@link Risk} and {@link OllaPlus} share. */
final class GrantRules {
  private GrantRules() {}

  /** Lowers a grant's MCS for as long as the grant still carries its UE's queue. */
  static void spendPadding(Allocation allocation, int grant) {
    Grid grid = allocation.slot().grid();
    long bits = allocation.candidate(grant).ue().payloadBits();
    int mcs = allocation.mcs(grant);
    while (mcs > 0
        && grid.tbsBits(mcs - 1, allocation.rbs(grant), allocation.rank(grant)) >= bits) {
      mcs--;
    }
    allocation.lowerMcs(grant, mcs);
  }

  /** Returns a retransmission's RBs: a multiple of its block's, but no more than half the band. */
  static int retxRbs(Grid grid, FailedBlock block, double share) {
    return (int)
        Math.min(Math.max(block.rbs(), grid.bwp().rbs() / 2), Math.ceil(share * block.rbs()));
  }
}
