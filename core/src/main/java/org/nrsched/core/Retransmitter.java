package org.nrsched.core;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.RbGroups;

/**
 * Finds room for failed blocks before any new data, by least slack. Each gets the fewest legal RBs
 * that reach what link adaptation asks for: at the better end of a free run, so that no run is
 * split, or on the best RBGs under type 0.
 */
final class Retransmitter {
  private final BitSet done = new BitSet();
  private final BitSet rbgs = new BitSet(Bwp.MAX_RBS);

  void place(Allocation allocation, boolean contiguous) {
    List<Candidate> ues = allocation.candidates();
    done.clear();
    int widestRbs = contiguous && !ues.isEmpty() ? widestRbs(allocation.limits()) : 0;
    while (done.cardinality() < ues.size() && allocation.limits().hasRoom()) {
      Candidate next = ues.get(done.nextClearBit(0));
      for (int i = next.index(); i < ues.size(); i = done.nextClearBit(i + 1)) {
        next = slackMs(ues.get(i).ue()) < slackMs(next.ue()) ? ues.get(i) : next;
      }
      done.set(next.index());
      if (contiguous) {
        // More RBs than the slot ever has in a row would leave the block unsent for good.
        int blockRbs = requireNonNull(next.ue().failedBlock()).rbs();
        placeInterval(allocation, next, Math.min(next.rbsNeeded(), Math.max(blockRbs, widestRbs)));
      } else {
        placeRbgs(allocation, next);
      }
    }
  }

  private static int widestRbs(Limits limits) {
    int widest = 0;
    for (int first = limits.nextFree(0);
        first >= 0;
        first = limits.nextFree(limits.runEnd(first))) {
      int rbs = limits.runEnd(first) - first;
      while (rbs > widest && !limits.allowsShape(first, rbs)) {
        rbs--;
      }
      widest = Math.max(widest, rbs);
    }
    return widest;
  }

  private static void placeInterval(Allocation allocation, Candidate ue, int leastRbs) {
    Limits limits = allocation.limits();
    int bestStart = 0;
    int bestRbs = 0;
    for (int first = limits.nextFree(0);
        first >= 0;
        first = limits.nextFree(limits.runEnd(first))) {
      int end = limits.runEnd(first);
      for (int side = 0; side < 2; side++) {
        int rbs = leastRbs;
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
