package org.nrsched.optimal;

import java.util.BitSet;
import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;
import org.nrsched.core.Explanation;

/** A possible type-0 grant: some RBGs for one candidate. Nobody changes {@code rbgs}. */
record Bundle(int ue, BitSet rbgs, double value) implements Choice {
  static Bundle of(Candidate ue, BitSet rbgs) {
    double value = ue.weight() * Math.min(ue.ue().payloadBits(), ue.tbsBits(rbgs));
    return new Bundle(ue.index(), (BitSet) rbgs.clone(), value);
  }

  @Override
  public void grant(Allocation allocation) {
    allocation.grantRbgs(allocation.candidates().get(ue), rbgs);
  }

  @Override
  public void explain(Allocation allocation, Explanation explanation) {
    explanation.offer(allocation.candidates().get(ue), rbgs, value);
  }

  double profit(double[] rbgPrices) {
    double profit = value;
    for (int rbg = rbgs.nextSetBit(0); rbg >= 0; rbg = rbgs.nextSetBit(rbg + 1)) {
      profit -= rbgPrices[rbg];
    }
    return profit;
  }
}
