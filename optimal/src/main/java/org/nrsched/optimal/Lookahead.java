package org.nrsched.optimal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * How much of the relaxation's bound is sure to be lost from a position on, once the rule "one
 * grant per UE" is restored for any single UE. It tells doomed partial allocations from promising
 * ones.
 */
final class Lookahead {
  /** {@code regret} applies if the UE with this bit has, or has not, been used so far. */
  private record Penalty(long bit, boolean ifUsed, double regret) {}

  private final Penalty[][] penaltiesAt;

  /** The UE {@code ues[i]} has bit i in a set of used UEs. */
  Lookahead(Problem problem, Prices prices, int[] ues) {
    List<List<Penalty>> penalties =
        Stream.<List<Penalty>>generate(ArrayList::new).limit(problem.bwpRbs() + 1L).toList();
    Relaxation free = new Relaxation(problem, prices);
    for (int i = 0; i < ues.length; i++) {
      int ue = ues[i];
      double[] never = new double[problem.bwpRbs() + 1];
      double[] once = new double[problem.bwpRbs() + 1];
      once[problem.bwpRbs()] =
          -prices.ofUe(ue); // The bound counts on a price that an unused UE never pays.
      boolean hasArcsAhead = false;
      for (int rb = problem.bwpRbs() - 1, next = problem.arcs().size() - 1; rb >= 0; rb--) {
        never[rb] = never[rb + 1];
        once[rb] = once[rb + 1];
        for (; next >= 0 && problem.arcs().get(next).startRb() == rb; next--) {
          Arc arc = problem.arcs().get(next);
          if (arc.ue() == ue) {
            hasArcsAhead = true;
            once[rb] = Math.max(once[rb], prices.profit(arc) + never[arc.endRb()]);
          } else {
            never[rb] = Math.max(never[rb], prices.profit(arc) + never[arc.endRb()]);
            once[rb] = Math.max(once[rb], prices.profit(arc) + once[arc.endRb()]);
          }
        }
        if (hasArcsAhead) {
          penalties.get(rb).add(new Penalty(1L << i, true, free.longestFrom(rb) - never[rb]));
          penalties.get(rb).add(new Penalty(1L << i, false, free.longestFrom(rb) - once[rb]));
        }
      }
    }
    penaltiesAt =
        penalties.stream()
            .map(
                list ->
                    list.stream()
                        .sorted(Comparator.comparingDouble(Penalty::regret).reversed())
                        .toArray(Penalty[]::new))
            .toArray(Penalty[][]::new);
  }

  double regret(int rb, long used) {
    for (Penalty penalty : penaltiesAt[rb]) {
      if (((used & penalty.bit()) != 0) == penalty.ifUsed()) {
        return penalty.regret();
      }
    }
    return 0;
  }
}
