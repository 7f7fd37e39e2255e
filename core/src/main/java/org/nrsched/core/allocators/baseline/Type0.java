package org.nrsched.core.allocators.baseline;

import java.util.Arrays;
import java.util.BitSet;
import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;
import org.nrsched.core.Ue;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.McsTable;

/** Non-contiguous allocation by RBG. Sun and Moon call it optimal; it is greedy. */
public final class Type0 extends GreedyPairAllocator<Type0.Rbgs> {
  static final class Rbgs extends GreedyPairAllocator.Holding {
    final BitSet held = new BitSet(Bwp.MAX_RBS);
    final int[] rbsPerCqi = new int[McsTable.MAX_CQI + 1];

    @Override
    void reset(Candidate candidate) {
      super.reset(candidate);
      held.clear();
      Arrays.fill(rbsPerCqi, 0);
    }
  }

  public Type0() {
    super(Rbgs::new);
  }

  @Override
  public String name() {
    return "type0";
  }

  @Override
  public String description() {
    return "non-contiguous and greedy: the best (UE, RBG) pair first";
  }

  @Override
  public boolean isContiguous() {
    return false;
  }

  @Override
  void findNext(Rbgs rbgs) {
    considerAll(rbgs);
  }

  @Override
  boolean add(Rbgs rbgs, int rbg) {
    Ue ue = rbgs.ue.ue();
    rbgs.held.set(rbg);
    for (int rb = units.startRb(rbg); rb < units.endRb(rbg); rb++) {
      rbgs.rbsPerCqi[ue.cqiAt(rbgs.ue.grid().subbands().groupOf(rb))]++;
    }
    int tbsBits =
        ue.forecastCount() > 0
            ? rbgs.ue.tbsBits(rbgs.held)
            : rbgs.ue.tbsBits(rbgs.rbsPerCqi, rbgs.rbs);
    return tbsBits >= ue.payloadBits();
  }

  /** Ours: a UE whose power cannot fill its RBGs sheds the highest until it can. */
  @Override
  void grant(Allocation allocation, Rbgs rbgs) {
    while (!allocation.grantRbgs(rbgs.ue, rbgs.held)
        && rbgs.rbs > rbgs.ue.ue().fullPowerRbs()
        && rbgs.held.cardinality() > 1) {
      int last = rbgs.held.length() - 1;
      rbgs.held.clear(last);
      rbgs.rbs -= units.rbs(last);
    }
  }
}
