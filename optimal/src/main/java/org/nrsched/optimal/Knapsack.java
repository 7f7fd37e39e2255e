package org.nrsched.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/**
 * Finds the sets of RBGs that reach one MCS level of one UE, and whose value exceeds their price by
 * more than a floor. A dynamic programme adds the RBGs one by one. For each size it keeps the sets
 * that no other beats in both price and sum of terms, and that could still pass the floor.
 */
final class Knapsack {
  /**
   * One level of one UE.
   *
   * @param terms what each RBG adds to the level's sum
   * @param neededSums by size in RBs, the sum that reaches the level
   * @param values by size in RBs; larger sets are of no use
   */
  @SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes it.
  record Level(long[] terms, long[] neededSums, double[] values) {}

  /** The RBGs on sale, cheapest first, and the size and price of every RBG of the band. */
  @SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes it.
  record Shelf(int[] order, int[] rbs, double[] prices) {}

  private record Label(long sum, double price) {}

  /** Beyond this many labels, memory would run out before the work limit. */
  private static final int MAX_LABELS = 2_000_000;

  private static final int STEPS_PER_LABEL = 10;
  private static final int BISECTIONS = 6;

  private final Level level;
  private final Shelf shelf;
  private final double floor;
  private final Work work;
  private final int sizes;
  private final int count;

  /** By the number of RBGs looked at, and then by size. Sums and prices both fall along a list. */
  private final List<List<List<Label>>> labels = new ArrayList<>();

  private double upperBound;
  private double rate;
  private int bestRbs;
  private boolean solved = true;

  Knapsack(Level level, Shelf shelf, double floor, Work work) {
    this.level = level;
    this.shelf = shelf;
    this.floor = floor;
    this.work = work;
    sizes = level.values.length;
    count = shelf.order.length;
    double[][] plain = prospects(0);
    upperBound = plain[0][0];
    if (upperBound > floor) {
      double[][] rated = tightestProspects(plain);
      if (upperBound > floor) {
        label(plain, rated);
      }
    }
  }

  /** Returns a profit that no set exceeds, unless that is below the floor. */
  double upperBound() {
    return upperBound;
  }

  /** Visits the most profitable set, if one passes the floor and the programme was solved. */
  void visitBest(Predicate<BitSet> visitor) {
    if (bestRbs > 0) {
      double price = level.values[bestRbs] - upperBound;
      double slack = 1e-12 * level.values[bestRbs];
      visit(
          count,
          bestRbs,
          level.neededSums[bestRbs],
          price + slack,
          new BitSet(),
          visitor.and(set -> false));
    }
  }

  /** Visits every set that passes the floor while the visitor agrees; returns whether all were. */
  boolean visitAll(Predicate<BitSet> visitor) {
    for (int rbs = 1; rbs < sizes && bestRbs > 0; rbs++) {
      if (level.values[rbs] > 0
          && !visit(
              count,
              rbs,
              level.neededSums[rbs],
              level.values[rbs] - floor,
              new BitSet(),
              visitor)) {
        return false;
      }
    }
    return solved;
  }

  /** Completes a set with {@code rbs} RBs from the first {@code seen} RBGs on the shelf. */
  private boolean visit(
      int seen, int rbs, long neededSum, double budget, BitSet set, Predicate<BitSet> visitor) {
    if (rbs < 0 || cheapest(seen, rbs, neededSum) > budget) {
      return true;
    }
    if (rbs == 0) {
      return visitor.test(set);
    }
    int rbg = shelf.order[seen - 1];
    if (!visit(seen - 1, rbs, neededSum, budget, set, visitor)) {
      return false;
    }
    set.set(rbg);
    boolean goOn =
        visit(
            seen - 1,
            rbs - shelf.rbs[rbg],
            neededSum - level.terms[rbg],
            budget - shelf.prices[rbg],
            set,
            visitor);
    set.clear(rbg);
    return goOn;
  }

  private double cheapest(int seen, int rbs, long neededSum) {
    double price = Double.POSITIVE_INFINITY;
    for (Label label : labels.get(seen).get(rbs)) {
      if (label.sum < neededSum) {
        break;
      }
      price = label.price;
    }
    return price;
  }

  /**
   * Returns, by RBGs looked at and by size, the most that the rest can add to a profit if the level
   * need not be reached. In its place, the sum's excess over what it needs earns {@code sumRate}.
   */
  private double[][] prospects(double sumRate) {
    work.spendSteps((long) count * sizes);
    double[][] most = new double[count + 1][];
    most[count] = new double[sizes];
    for (int rbs = 0; rbs < sizes; rbs++) {
      most[count][rbs] =
          level.values[rbs] > 0
              ? level.values[rbs] - sumRate * level.neededSums[rbs]
              : Double.NEGATIVE_INFINITY;
    }
    for (int seen = count - 1; seen >= 0; seen--) {
      int rbg = shelf.order[seen];
      int step = shelf.rbs[rbg];
      double gain = sumRate * level.terms[rbg] - shelf.prices[rbg];
      double[] later = most[seen + 1];
      double[] now = later.clone();
      for (int rbs = 0; rbs + step < sizes; rbs++) {
        now[rbs] = Math.max(now[rbs], gain + later[rbs + step]);
      }
      most[seen] = now;
    }
    return most;
  }

  /** Any rate gives a valid bound, which is convex in the rate. This looks for a low one. */
  private double[][] tightestProspects(double[][] plain) {
    var terms = Arrays.stream(shelf.order).mapToLong(rbg -> level.terms[rbg]).summaryStatistics();
    double topPrice = Arrays.stream(level.values).max().orElse(0);
    double high =
        topPrice
            / Math.max(1, terms.getMax() - Math.max(terms.getMin(), terms.getMax() - (1L << 34)));
    double low = high / 4096;
    double[][] best = plain;
    for (int step = 0; step < BISECTIONS && upperBound > floor; step++) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      double[][] most = prospects(middle);
      if (most[0][0] < upperBound) {
        upperBound = most[0][0];
        rate = middle;
        best = most;
      }
      if (reachesLevel(most)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return best;
  }

  /** Returns whether the best set of some prospects happens to reach the level. */
  private boolean reachesLevel(double[][] most) {
    int rbs = 0;
    long sum = 0;
    for (int seen = 0; seen < count; seen++) {
      if (most[seen][rbs] > most[seen + 1][rbs]) {
        rbs += shelf.rbs[shelf.order[seen]];
        sum += level.terms[shelf.order[seen]];
      }
    }
    return sum >= level.neededSums[rbs];
  }

  private void label(double[][] plain, double[][] rated) {
    List<List<Label>> row = new ArrayList<>(Collections.nCopies(sizes, List.of()));
    row.set(0, List.of(new Label(0, 0)));
    labels.add(row);
    long total = 0;
    for (int seen = 1; seen <= count; seen++) {
      int rbg = shelf.order[seen - 1];
      List<List<Label>> before = row;
      row = new ArrayList<>(sizes);
      for (int rbs = 0; rbs < sizes; rbs++) {
        List<Label> with = rbs < shelf.rbs[rbg] ? List.of() : before.get(rbs - shelf.rbs[rbg]);
        row.add(merge(before.get(rbs), with, rbg, plain[seen][rbs], rated[seen][rbs]));
        total += row.get(rbs).size();
      }
      labels.add(row);
      if (total > MAX_LABELS) {
        solved = false;
        break;
      }
    }
    work.spendSteps(STEPS_PER_LABEL * total + (long) count * sizes);
    if (solved) {
      upperBound = floor;
      for (int rbs = 1; rbs < sizes; rbs++) {
        double profit = level.values[rbs] - cheapest(count, rbs, level.neededSums[rbs]);
        if (profit > upperBound) {
          upperBound = profit;
          bestRbs = rbs;
        }
      }
    }
  }

  /** Merges the labels that go without an RBG and those that take it. */
  private List<Label> merge(
      List<Label> without, List<Label> with, int rbg, double plain, double rated) {
    if (without.isEmpty() && with.isEmpty()) {
      return List.of();
    }
    List<Label> merged = new ArrayList<>();
    double lowestPrice = Double.POSITIVE_INFINITY;
    for (int i = 0, j = 0; i < without.size() || j < with.size(); ) {
      Label label;
      if (j == with.size()
          || (i < without.size() && without.get(i).sum >= with.get(j).sum + level.terms[rbg])) {
        label = without.get(i++);
      } else {
        label =
            new Label(with.get(j).sum + level.terms[rbg], with.get(j).price + shelf.prices[rbg]);
        j++;
      }
      if (label.price < lowestPrice
          && Math.min(plain, rated + rate * label.sum) - label.price > floor) {
        lowestPrice = label.price;
        if (!merged.isEmpty() && merged.get(merged.size() - 1).sum == label.sum) {
          merged.remove(merged.size() - 1);
        }
        merged.add(label);
      }
    }
    return merged;
  }
}
