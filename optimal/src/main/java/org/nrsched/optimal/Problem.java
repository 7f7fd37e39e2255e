package org.nrsched.optimal;

import java.util.List;

/** A slot as a path from RB position 0 to the band's end. Its arcs are sorted by their starts. */
record Problem(List<Arc> arcs, int ueCount, int bwpRbs, int maxGrants) {
  Problem with(List<Arc> fewerArcs) {
    return new Problem(fewerArcs, ueCount, bwpRbs, maxGrants);
  }
}
