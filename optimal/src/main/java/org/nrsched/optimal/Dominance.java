package org.nrsched.optimal;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.core.Candidate;
import org.nrsched.core.Limits;

/** Lists the grants that an optimum may need: those worth more than every legal part of them. */
final class Dominance {
  private Dominance() {}

  static List<Arc> undominated(Candidate ue, Limits limits, Objective objective) {
    int bwpRbs = ue.grid().bwp().rbs();
    List<Arc> arcs = new ArrayList<>();
    // By start: the best value within the interval of the current size.
    double[] best = new double[bwpRbs + 1];
    for (int rbs = 1; rbs <= bwpRbs; rbs++) {
      for (int start = 0; start + rbs <= bwpRbs; start++) {
        best[start] = Math.max(best[start], best[start + 1]);
        double value = limits.allows(start, rbs) ? objective.of(ue, start, rbs) : 0;
        if (value > best[start]) {
          best[start] = value;
          arcs.add(new Arc(ue.index(), start, start + rbs, value));
        }
      }
    }
    return arcs;
  }
}
