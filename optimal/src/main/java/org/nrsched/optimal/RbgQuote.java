package org.nrsched.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Prices for RBGs, grants and CCEs, at which each UE buys what it likes best. What the UEs then
 * gain, and the price of all that is on sale, add up to a bound on the type-0 optimum.
 */
final class RbgQuote {
  final Knapsack.Shelf shelf;
  final Prices prices;

  /** The UEs' best sets, where they are better than the known ones. */
  final List<Bundle> wanted = new ArrayList<>();

  /** By UE: the most that it can gain from RBGs, and at least the price of its DCI. */
  final double[] profits;

  private final double bound;

  /** {@code known} only saves time. The prices of single UEs are not used. */
  RbgQuote(RbgProblem problem, double[] rbgPrices, Prices given, Collection<Bundle> known) {
    DciBudget budget = problem.budget();
    prices = new Prices(budget, new double[budget.ueCount()], given.ofGrant(), given.ofCce());
    int[] order =
        problem.freeRbgs().stream()
            .sorted(Comparator.comparingDouble(rbg -> rbgPrices[rbg]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] rbs = IntStream.range(0, rbgPrices.length).map(problem.rbgs()::rbs).toArray();
    shelf = new Knapsack.Shelf(order, rbs, rbgPrices);
    profits = new double[budget.ueCount()];
    Arrays.setAll(profits, prices::ofDci);
    for (Bundle bundle : known) {
      profits[bundle.ue()] = Math.max(profits[bundle.ue()], bundle.profit(rbgPrices));
    }
    double sum = prices.refund() + Arrays.stream(rbgPrices).sum();
    for (Buyer buyer : problem.buyers()) {
      int ue = buyer.ue();
      profits[ue] = buyer.bestProfit(shelf, profits[ue], wanted);
      sum += profits[ue] - prices.ofDci(ue);
    }
    bound = sum;
  }

  double bound() {
    return bound;
  }

  /** Returns the profit that a UE's set needs, to be part of an allocation worth {@code value}. */
  double neededProfit(int ue, double value) {
    return profits[ue] - (bound - value);
  }
}
