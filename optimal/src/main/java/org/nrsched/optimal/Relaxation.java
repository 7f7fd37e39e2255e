package org.nrsched.optimal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The problem at some {@link Prices}, where the best packing is a longest path. That bounds the
 * optimum, and every allocation that uses a given arc.
 */
final class Relaxation {
  private final Problem problem;
  private final Prices prices;
  private final double refund;
  private final double[] below;
  private final double[] above;
  private final @Nullable Arc[] arcBelow;
  private final @Nullable Arc[] arcAbove;

  Relaxation(Problem problem, Prices prices) {
    this.problem = problem;
    this.prices = prices;
    refund = prices.refund();
    List<Arc> arcs = problem.arcs();
    below = new double[problem.bwpRbs() + 1];
    above = new double[problem.bwpRbs() + 1];
    arcBelow = new Arc[below.length];
    arcAbove = new Arc[above.length];
    for (int rb = 0, i = 0; rb < problem.bwpRbs(); rb++) {
      for (; i < arcs.size() && arcs.get(i).startRb() == rb; i++) {
        Arc arc = arcs.get(i);
        raise(below, arcBelow, arc.endRb(), below[rb] + prices.profit(arc), arc);
      }
      raise(below, arcBelow, rb + 1, below[rb], arcBelow[rb]);
    }
    for (int rb = problem.bwpRbs() - 1, i = arcs.size() - 1; rb >= 0; rb--) {
      raise(above, arcAbove, rb, above[rb + 1], arcAbove[rb + 1]);
      for (; i >= 0 && arcs.get(i).startRb() == rb; i--) {
        Arc arc = arcs.get(i);
        raise(above, arcAbove, rb, prices.profit(arc) + above[arc.endRb()], arc);
      }
    }
  }

  /** Returns the longest path that uses an arc. */
  List<Arc> pathThrough(Arc middle) {
    List<Arc> path = new ArrayList<>(List.of(middle));
    for (Arc arc = arcBelow[middle.startRb()]; arc != null; arc = arcBelow[arc.startRb()]) {
      path.add(arc);
    }
    for (Arc arc = arcAbove[middle.endRb()]; arc != null; arc = arcAbove[arc.endRb()]) {
      path.add(arc);
    }
    return path;
  }

  private static void raise(
      double[] longest, @Nullable Arc[] nearest, int rb, double length, @Nullable Arc arc) {
    if (length > longest[rb]) {
      longest[rb] = length;
      nearest[rb] = arc;
    }
  }

  Prices prices() {
    return prices;
  }

  double bound() {
    return above[0] + refund;
  }

  double longestFrom(int rb) {
    return above[rb];
  }

  /** Returns the bound on allocations that use an arc. */
  double boundWith(Arc arc) {
    return below[arc.startRb()] + prices.profit(arc) + above[arc.endRb()] + refund;
  }

  /** Returns how much of the bound is given up by taking an arc at its start. */
  double regret(Arc arc) {
    return above[arc.startRb()] - prices.profit(arc) - above[arc.endRb()];
  }

  /** Returns how much of the bound is given up by leaving an RB idle. */
  double idleRegret(int rb) {
    return above[rb] - above[rb + 1];
  }

  /** Returns the problem with only the arcs that an allocation worth {@code value} could use. */
  Problem reaching(double value) {
    return problem.with(problem.arcs().stream().filter(arc -> boundWith(arc) >= value).toList());
  }
}
