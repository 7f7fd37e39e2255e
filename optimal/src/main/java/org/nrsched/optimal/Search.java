package org.nrsched.optimal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;

/** Closes the gap between the best allocation of one slot and the bound on any other, in stages. */
final class Search {
  /** Values this near to the bound, as a share of it, count as reaching it. */
  private static final double TOLERANCE = 1e-10;

  /** Beyond these numbers of arcs, memory would run out before the work limit. */
  private static final int MAX_ARCS = 2_000_000;

  private static final int MAX_SOLVER_ARCS = 100_000;

  private static final List<Integer> BEAM_WIDTHS = List.of(50, 300, 2000, 12_000);

  /** A beam this wide takes about as long as one unit of CP-SAT's work. */
  private static final double WIDTH_PER_WORK = 3000;

  private List<Arc> best;
  private double bound;
  private double workLeft;

  Search(List<Arc> known, double maxWork) {
    best = known;
    workLeft = maxWork;
  }

  List<Arc> best() {
    return best;
  }

  double bound() {
    return bound;
  }

  boolean isProven() {
    return Arc.sum(best) >= bound * (1 - TOLERANCE);
  }

  void run(Allocation empty, Objective objective) {
    List<Arc> arcs = new ArrayList<>();
    for (Candidate ue : empty.candidates()) {
      List<Arc> own = Dominance.undominated(ue, empty.limits(), objective);
      bound += own.stream().mapToDouble(Arc::value).max().orElse(0);
      if (arcs.size() <= MAX_ARCS) {
        arcs.addAll(own);
      }
    }
    if (!isProven() && arcs.size() <= MAX_ARCS) {
      arcs.sort(Comparator.comparingInt(Arc::startRb));
      close(
          LinearPrices.lowestBound(
              new Problem(
                  arcs,
                  empty.candidates().size(),
                  empty.slot().grid().bwp().rbs(),
                  empty.limits().grantsLeft()),
              best));
    }
  }

  private void close(Relaxation relaxation) {
    bound = Math.min(bound, relaxation.bound());
    for (int width : BEAM_WIDTHS) {
      if (!isProven() && workLeft >= width / WIDTH_PER_WORK) {
        workLeft -= width / WIDTH_PER_WORK;
        take(BeamSearch.search(relaxation, floor(), width));
      }
    }
    if (!isProven() && workLeft >= 1) {
      Problem rest = relaxation.reaching(floor());
      if (rest.arcs().size() <= MAX_SOLVER_ARCS) {
        take(FlowModel.solve(rest, floor(), bound, workLeft));
      }
    }
  }

  /** What a better allocation must be worth. */
  private double floor() {
    return Arc.sum(best) + bound * TOLERANCE / 2;
  }

  private void take(SearchResult result) {
    if (Arc.sum(result.chosen()) > Arc.sum(best)) {
      best = result.chosen();
    }
    bound = Math.min(bound, result.upperBound());
  }
}
