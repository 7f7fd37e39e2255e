package org.nrsched.optimal;

import java.util.List;

/**
 * A possible grant: an arc from RB position {@code startRb} to {@code endRb}, for one candidate.
 */
record Arc(int ue, int startRb, int endRb, double value) {
  static double sum(List<Arc> arcs) {
    return arcs.stream().mapToDouble(Arc::value).sum();
  }
}
