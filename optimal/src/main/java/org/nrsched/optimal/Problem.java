package org.nrsched.optimal;

import java.util.List;

/** A slot as a path from RB position 0 to the band's end. Its arcs are sorted by their starts. */
record Problem(List<Arc> arcs, int bwpRbs, DciBudget budget) {
  Problem with(List<Arc> fewerArcs) {
    return new Problem(fewerArcs, bwpRbs, budget);
  }

  int ueCount() {
    return budget.ueCount();
  }
}
