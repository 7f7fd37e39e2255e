package org.nrsched.core.allocators.packer;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;
import org.nrsched.core.Explanation;
import org.nrsched.core.nr.Bwp;

/** UEs from low RBs to high, each with an interval that may be empty, and what they are worth. */
final class Layout {
  final Candidate[] ues = new Candidate[Bwp.MAX_RBS];
  final int[] startRbs = new int[Bwp.MAX_RBS];
  final int[] endRbs = new int[Bwp.MAX_RBS];
  int size;
  double value;

  /** The order in which the UEs' DCIs are known to fit. Another order might block one of them. */
  private final Candidate[] dciOrder = new Candidate[Bwp.MAX_RBS];

  void copy(Layout other) {
    System.arraycopy(other.dciOrder, 0, dciOrder, 0, other.size);
    size = other.size;
    value = other.value;
    System.arraycopy(other.ues, 0, ues, 0, size);
    System.arraycopy(other.startRbs, 0, startRbs, 0, size);
    System.arraycopy(other.endRbs, 0, endRbs, 0, size);
  }

  /** Copies an allocation's grants. Each queue that they empty adds {@code bonus} to the value. */
  void record(Allocation allocation, double bonus) {
    for (size = 0; size < allocation.grantCount(); size++) {
      dciOrder[size] = allocation.candidate(size);
      int at = size;
      for (; at > 0 && startRbs[at - 1] > allocation.startRb(size); at--) {
        set(at, ues[at - 1], startRbs[at - 1], endRbs[at - 1]);
      }
      set(
          at,
          allocation.candidate(size),
          allocation.startRb(size),
          allocation.startRb(size) + allocation.rbs(size));
    }
    value = allocation.served() + (bonus == 0 ? 0 : bonus * emptiedQueues());
  }

  int emptiedQueues() {
    int count = 0;
    for (int i = 0; i < size; i++) {
      count +=
          ues[i].tbsBits(startRbs[i], endRbs[i] - startRbs[i]) >= ues[i].ue().payloadBits() ? 1 : 0;
    }
    return count;
  }

  void set(int index, Candidate ue, int startRb, int endRb) {
    ues[index] = ue;
    startRbs[index] = startRb;
    endRbs[index] = endRb;
  }

  void orderDcis(Auction auction) {
    for (int i = 0; i < auction.size(); i++) {
      dciOrder[i] = auction.ue(i).ue;
    }
  }

  void grant(Allocation allocation) {
    for (int i = 0; i < size; i++) {
      allocation.limits().holdDci(dciOrder[i]);
    }
    for (int i = 0; i < size; i++) {
      if (endRbs[i] > startRbs[i]) {
        allocation.grant(ues[i], startRbs[i], endRbs[i] - startRbs[i]);
      }
    }
  }

  void explain(@Nullable Explanation explanation, String label, boolean kept) {
    if (explanation == null) {
      return;
    }
    for (int i = 0; i < size; i++) {
      if (endRbs[i] > startRbs[i]) {
        explanation.offer(
            ues[i],
            startRbs[i],
            endRbs[i] - startRbs[i],
            ues[i].served(startRbs[i], endRbs[i] - startRbs[i]));
        if (kept) {
          explanation.choose(ues[i]);
        }
      }
    }
    explanation.endRound(
        String.format(Locale.ROOT, "%s; worth %.4g%s", label, value, kept ? "" : ", no better"));
  }
}
