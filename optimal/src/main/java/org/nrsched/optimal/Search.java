package org.nrsched.optimal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;

/** Closes the gap between the best type-1 allocation of one slot and the bound on any other. */
final class Search {
  /** Beyond these numbers of arcs, memory would run out before the work limit. */
  private static final int MAX_ARCS = 2_000_000;

  private static final int MAX_SOLVER_ARCS = 100_000;

  private static final List<Integer> BEAM_WIDTHS = List.of(50, 300, 2000, 12_000);

  /** A beam this wide takes about as long as one unit of CP-SAT's work. */
  private static final double WIDTH_PER_WORK = 3000;

  private Search() {}

  static SearchResult<Arc> run(
      Allocation empty, Objective objective, SearchResult<Arc> start, double maxWork) {
    List<Arc> arcs = new ArrayList<>();
    DciBudget budget = DciBudget.of(empty);
    double[] mostOfUe = new double[budget.ueCount()];
    for (Candidate ue : empty.candidates()) {
      List<Arc> own =
          empty.limits().hasDci(ue)
              ? Dominance.undominated(ue, empty.limits(), objective)
              : List.of();
      mostOfUe[ue.index()] = own.stream().mapToDouble(Arc::value).max().orElse(0);
      if (arcs.size() <= MAX_ARCS) {
        arcs.addAll(own);
      }
    }
    SearchResult<Arc> best = start.boundedBy(budget.bound(mostOfUe));
    if (best.isProven() || arcs.size() > MAX_ARCS) {
      return best;
    }
    arcs.sort(Comparator.comparingInt(Arc::startRb));
    Problem problem = new Problem(arcs, empty.slot().grid().bwp().rbs(), budget);
    Relaxation relaxation = LinearPrices.lowestBound(problem, start.chosen());
    return close(relaxation, budget, best.boundedBy(relaxation.bound()), maxWork);
  }

  private static SearchResult<Arc> close(
      Relaxation relaxation, DciBudget budget, SearchResult<Arc> start, double maxWork) {
    SearchResult<Arc> best = start;
    double workLeft = maxWork;
    for (int width : BEAM_WIDTHS) {
      if (!best.isProven() && workLeft >= width / WIDTH_PER_WORK) {
        workLeft -= width / WIDTH_PER_WORK;
        SearchResult<Arc> found = BeamSearch.search(relaxation, best.floor(), width);
        best = best.and(Selection.placeDcis(found, budget));
      }
    }
    if (!best.isProven() && workLeft >= 1) {
      Problem rest = relaxation.reaching(best.floor());
      if (rest.arcs().size() <= MAX_SOLVER_ARCS) {
        best = best.and(FlowModel.solve(rest, best.floor(), best.upperBound(), workLeft));
      }
    }
    return best;
  }
}
