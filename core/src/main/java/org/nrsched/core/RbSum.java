package org.nrsched.core;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.nr.RbGroups;

/** Sums a term for each RB over any interval, in constant time. */
final class RbSum {
  /** The sum below an RB is linear within a subband: an intercept and a slope for each. */
  private long[] lines = new long[0];

  /** With a {@code ue} the terms are by its CQI, and else by subband. */
  void fill(RbGroups subbands, @Nullable Ue ue, long[] terms) {
    int count = subbands.count();
    if (lines.length < 2 * count + 2) {
      lines = new long[2 * count + 2];
    }
    long intercept = 0;
    long slope = 0;
    for (int subband = 0; subband < count; subband++) {
      long term = terms[ue == null ? subband : ue.cqiAt(subband)];
      intercept += subbands.startRb(subband) * (slope - term);
      slope = term;
      lines[2 * subband] = intercept;
      lines[2 * subband + 1] = slope;
    }
    lines[2 * count] = intercept;
    lines[2 * count + 1] = slope;
  }

  long between(RbGroups subbands, int startRb, int endRb) {
    int first = 2 * subbands.groupOf(startRb);
    int last = 2 * subbands.groupOf(endRb);
    return lines[last] + endRb * lines[last + 1] - lines[first] - startRb * lines[first + 1];
  }
}
