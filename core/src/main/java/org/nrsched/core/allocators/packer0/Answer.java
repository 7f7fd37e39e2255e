package org.nrsched.core.allocators.packer0;

import java.util.BitSet;
import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;
import org.nrsched.core.allocators.Pool;
import org.nrsched.core.nr.Bwp;

/** The grants of a {@link Ledger} at one moment, with the places of their DCIs. */
final class Answer {
  private final Candidate[] ues = new Candidate[Bwp.MAX_RBS];
  private final Pool<BitSet> rbgs = new Pool<>(() -> new BitSet(Bwp.MAX_RBS));
  private final int[] firstCces = new int[Bwp.MAX_RBS];
  private int size;
  double value;

  void record(Ledger ledger, double newValue) {
    value = newValue;
    size = 0;
    for (int ue = 0; ue < ledger.ueCount(); ue++) {
      Holding holding = ledger.holding(ue);
      if (!holding.isEmpty()) {
        ues[size] = holding.ue;
        firstCces[size] = ledger.limits().firstCce(holding.ue);
        rbgs.get(size).clear();
        rbgs.get(size++).or(holding.rbgs);
      }
    }
  }

  /** Leaves an allocation with these DCIs and nothing else. */
  private void holdDcis(Allocation allocation) {
    allocation.clear();
    for (int i = 0; i < size; i++) {
      allocation.limits().holdDci(ues[i], firstCces[i]);
    }
  }

  /** Puts a ledger, and the DCIs of its allocation, back as they were. */
  void restore(Ledger ledger, Allocation allocation) {
    holdDcis(allocation);
    ledger.clear();
    for (int i = 0; i < size; i++) {
      ledger.give(ues[i].index(), rbgs.get(i));
    }
  }

  void grant(Allocation allocation) {
    holdDcis(allocation);
    for (int i = 0; i < size; i++) {
      allocation.grantRbgs(ues[i], rbgs.get(i));
    }
  }
}
