package org.nrsched.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.nrsched.core.Candidate;
import org.nrsched.core.RbgLevels;

/** One UE that may buy any set of RBGs at given prices. A profit is a value less its price. */
final class Buyer {
  private final Candidate ue;
  private final Work work;

  /** From the highest down. */
  private final List<Knapsack.Level> levels = new ArrayList<>();

  Buyer(Candidate ue, int freeRbs, Work work) {
    this.ue = ue;
    this.work = work;
    RbgLevels rule = new RbgLevels().reset(ue);
    int rbgRbs = ue.grid().rbgs().nominalRbs();
    long payloadBits = ue.ue().payloadBits();
    BitSet tooSmall = new BitSet();
    tooSmall.set(0);
    for (int level = rule.count() - 1; level >= 0; level--) {
      long[] terms = level == 0 ? new long[ue.grid().rbgs().count()] : rule.terms(level);
      long[] neededSums = new long[freeRbs + 1];
      double[] values = new double[freeRbs + 1];
      int mostRbs = 0;
      // A set still reaches its level without its worst RBG. So it is of no use if it is larger
      // than a whole RBG's span of sizes that carry the payload at this level and at all above.
      for (int rbs = 1; rbs <= freeRbs; rbs++) {
        int bits = rule.tbsBits(level, rbs);
        neededSums[rbs] = level == 0 ? 0 : rule.neededSum(level, rbs);
        values[rbs] = ue.weight() * Math.min(payloadBits, bits);
        tooSmall.set(rbs, tooSmall.get(rbs) || bits < payloadBits);
        if (mostRbs == 0 && (rbs == freeRbs || rbs - tooSmall.previousSetBit(rbs) >= rbgRbs)) {
          mostRbs = rbs;
        }
      }
      levels.add(new Knapsack.Level(terms, neededSums, Arrays.copyOf(values, mostRbs + 1)));
    }
  }

  int ue() {
    return ue.index();
  }

  /**
   * Returns the largest profit or a bound on it, and at least {@code floor}. Adds the sets that
   * raised the profit on the way to {@code found}.
   */
  double bestProfit(Knapsack.Shelf shelf, double floor, Collection<Bundle> found) {
    double best = floor;
    for (Knapsack.Level level : levels) {
      Knapsack knapsack = new Knapsack(level, shelf, best, work);
      knapsack.visitBest(rbgs -> found.add(Bundle.of(ue, rbgs)));
      best = Math.max(best, knapsack.upperBound());
    }
    return best;
  }

  /**
   * Adds the sets whose profit exceeds a floor, leaving out those that are worth as much with one
   * RBG less. Returns false if more than {@code maxVisits[0]} sets had to be looked at.
   */
  boolean listAbove(Knapsack.Shelf shelf, double floor, Set<Bundle> found, int[] maxVisits) {
    for (Knapsack.Level level : levels) {
      boolean complete =
          new Knapsack(level, shelf, floor, work)
              .visitAll(
                  rbgs -> {
                    Bundle bundle = Bundle.of(ue, rbgs);
                    if (!found.contains(bundle) && needsAll(bundle)) {
                      found.add(bundle);
                    }
                    return --maxVisits[0] > 0;
                  });
      if (!complete) {
        return false;
      }
    }
    return true;
  }

  private boolean needsAll(Bundle bundle) {
    if (bundle.rbgs().cardinality() == 1) {
      return bundle.value() > 0;
    }
    return bundle.rbgs().stream()
        .allMatch(
            rbg -> {
              BitSet fewer = (BitSet) bundle.rbgs().clone();
              fewer.clear(rbg);
              return Bundle.of(ue, fewer).value() < bundle.value();
            });
  }
}
