package org.nrsched.core;

import java.util.BitSet;
import java.util.List;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.RbGroups;

/**
 * Finds room for failed blocks before any new data, by least slack. Each gets the fewest legal RBs
 * that reach what link adaptation asks for: at the best end of a free run, where it splits none, or
 * on the best RBGs under type 0.
 */
final class Retransmitter {
  private final BitSet done = new BitSet();
  private final BitSet rbgs = new BitSet(Bwp.MAX_RBS);

  void place(Allocation allocation, boolean contiguous) {
    List<Candidate> ues = allocation.candidates();
    done.clear();
    while (done.cardinality() < ues.size() && allocation.limits().hasRoom()) {
      Candidate next = ues.get(done.nextClearBit(0));
      for (int i = next.index(); i < ues.size(); i = done.nextClearBit(i + 1)) {
        next = slackMs(ues.get(i).ue()) < slackMs(next.ue()) ? ues.get(i) : next;
      }
      done.set(next.index());
      if (contiguous) {
        placeInterval(allocation, next);
      } else {
        placeRbgs(allocation, next);
      }
    }
  }

  private static void placeInterval(Allocation allocation, Candidate ue) {
    Limits limits = allocation.limits();
    int bestStart = 0;
    int bestRbs = 0;
    for (int first = limits.nextFree(0);
        first >= 0;
        first = limits.nextFree(limits.runEnd(first))) {
      int end = limits.runEnd(first);
      for (int side = 0; side < 2; side++) {
        int rbs = ue.rbsNeeded();
        while (rbs <= end - first && !limits.allowsShape(side == 0 ? first : end - rbs, rbs)) {
          rbs++;
        }
        int start = side == 0 ? first : end - rbs;
        if (rbs <= end - first
            && (bestRbs == 0 || quality(ue, start, rbs) > quality(ue, bestStart, bestRbs))) {
          bestStart = start;
          bestRbs = rbs;
        }
      }
    }
    if (bestRbs > 0) {
      allocation.grant(ue, bestStart, bestRbs);
    }
  }

  private void placeRbgs(Allocation allocation, Candidate ue) {
    RbGroups groups = allocation.limits().units();
    rbgs.clear();
    for (int rbs = 0; rbs < ue.rbsNeeded(); ) {
      int best = -1;
      double bestQuality = -1;
      for (int rbg = rbgs.nextClearBit(0); rbg < groups.count(); rbg = rbgs.nextClearBit(rbg + 1)) {
        double quality = quality(ue, groups.startRb(rbg), groups.rbs(rbg));
        if (allocation.limits().isFree(groups.startRb(rbg)) && quality > bestQuality) {
          best = rbg;
          bestQuality = quality;
        }
      }
      if (best < 0) {
        return;
      }
      rbgs.set(best);
      rbs += groups.rbs(best);
    }
    allocation.grantRbgs(ue, rbgs);
  }

  private static double slackMs(Ue ue) {
    return ue.delayBudgetMs() - ue.holDelayMs();
  }

  private static double quality(Candidate ue, int startRb, int rbs) {
    return (double) ue.rbBits(startRb, rbs) / rbs;
  }
}
