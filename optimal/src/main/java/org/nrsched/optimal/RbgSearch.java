package org.nrsched.optimal;

import com.google.ortools.sat.Literal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nrsched.core.Allocation;

/** Closes the gap between the best type-0 allocation of one slot and the bound on any other. */
final class RbgSearch {
  /** CP-SAT settles no more sets than this within a usual work limit. */
  private static final int MAX_VISITS = 100_000;

  private final Work work;
  private final RbgProblem problem;
  private final Set<Bundle> known = new LinkedHashSet<>();

  private RbgSearch(Allocation empty, double maxWork) {
    work = new Work(maxWork / 2);
    problem = RbgProblem.of(empty, work);
  }

  /** Half of the work is for the prices, and the rest for CP-SAT. */
  static SearchResult<Bundle> run(Allocation empty, SearchResult<Bundle> start, double maxWork) {
    return new RbgSearch(empty, maxWork).run(start, maxWork / 2);
  }

  private SearchResult<Bundle> run(SearchResult<Bundle> start, double solverWork) {
    known.addAll(start.chosen());
    RbgQuote quote =
        new RbgQuote(
            problem, new double[problem.rbgs().count()], Prices.zero(problem.budget()), known);
    known.addAll(quote.wanted);
    SearchResult<Bundle> best = start.boundedBy(problem.budget().bound(quote.profits));
    if (best.isProven() || solverWork == 0) {
      return best;
    }
    quote = RbgPrices.lowestBound(problem, quote, known, work);
    best = best.boundedBy(quote.bound());
    if (!best.isProven()) {
      // The known sets are not all, so what is proven about them bounds nothing.
      best = best.and(select(known, quote, best, solverWork / 5).withBound(best.upperBound()));
    }
    Set<Bundle> all = new LinkedHashSet<>();
    return !best.isProven() && list(quote, best.floor(), all)
        ? best.and(select(all, quote, best, solverWork * 4 / 5))
        : best;
  }

  /** Lists the sets that an allocation worth {@code floor} could need, unless they are too many. */
  private boolean list(RbgQuote quote, double floor, Set<Bundle> found) {
    int[] visitsLeft = {MAX_VISITS};
    return problem.buyers().stream()
        .allMatch(
            buyer ->
                buyer.listAbove(
                    quote.shelf, quote.neededProfit(buyer.ue(), floor), found, visitsLeft));
  }

  private SearchResult<Bundle> select(
      Set<Bundle> sets, RbgQuote quote, SearchResult<Bundle> best, double maxWork) {
    double floor = best.floor();
    List<Bundle> bundles =
        sets.stream()
            .filter(set -> set.profit(quote.shelf.prices()) >= quote.neededProfit(set.ue(), floor))
            .toList();
    return Selection.solve(
        bundles,
        problem.budget(),
        (model, used) -> {
          for (int rbg : problem.freeRbgs()) {
            model.addAtMostOne(
                IntStream.range(0, used.length)
                    .filter(i -> bundles.get(i).rbgs().get(rbg))
                    .mapToObj(i -> (Literal) used[i])
                    .toList());
          }
        },
        floor,
        best.upperBound(),
        maxWork);
  }
}
