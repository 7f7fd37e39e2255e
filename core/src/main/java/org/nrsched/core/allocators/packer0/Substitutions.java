package org.nrsched.core.allocators.packer0;

import java.util.Arrays;
import org.nrsched.core.allocators.UeHeap;

/**
 * Puts a promising UE without a grant in the place of a weak one with a grant. Such a change mostly
 * pays only after the RBGs have been shared anew, so no single trade finds it.
 */
final class Substitutions {
  /** Only this many of the weakest UEs with a grant, and of the strongest without, take part. */
  private static final int WEAKEST = 3;

  private static final int STRONGEST = 8;

  private final Ledger ledger;
  private final UeHeap heap = new UeHeap();
  private final int[] holders = new int[WEAKEST];
  private final int[] waiters = new int[STRONGEST];
  private final double[] holderSurpluses = new double[WEAKEST];
  private final double[] waiterSurpluses = new double[STRONGEST];
  private final int[] nextWaiters = new int[WEAKEST];
  private int holderCount;
  private int waiterCount;

  Substitutions(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Ranks the UEs of the ledger, whose values must be exact. */
  void rank() {
    holderCount = rank(false, holders, holderSurpluses);
    waiterCount = rank(true, waiters, waiterSurpluses);
    Arrays.fill(nextWaiters, 0);
  }

  private int rank(boolean waiting, int[] ues, double[] surpluses) {
    heap.clear(ledger.ueCount());
    for (int ue = 0; ue < ledger.ueCount(); ue++) {
      Holding holding = ledger.holding(ue);
      if (holding.isEmpty() == waiting) {
        heap.add(
            ue, waiting ? holding.promisedSurplus(ledger.limits().freeRbs()) : -holding.surplus());
      }
    }
    int count = 0;
    for (; count < ues.length && !heap.isEmpty(); count++) {
      surpluses[count] = waiting ? heap.topKey() : -heap.topKey();
      ues[count] = heap.pop();
    }
    return count;
  }

  /** Makes the most promising substitution that has not been tried, or returns false. */
  boolean makeNext() {
    while (true) {
      int best = -1;
      for (int i = 0; i < holderCount; i++) {
        best = promise(i) > (best < 0 ? 0 : promise(best)) ? i : best;
      }
      if (best < 0) {
        return false;
      }
      int waiter = waiters[nextWaiters[best]++];
      if (ledger.admitsInPlaceOf(ledger.holding(waiter).ue, ledger.holding(holders[best]).ue)) {
        ledger.replace(holders[best], waiter);
        return true;
      }
    }
  }

  private double promise(int holder) {
    int waiter = nextWaiters[holder];
    return waiter < waiterCount ? waiterSurpluses[waiter] - holderSurpluses[holder] : 0;
  }
}
