package org.nrsched.core;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.nr.RbGroups;

/** Sums a term for each RB over any interval, in constant time. */
final class RbSum {
  /** The sum of the terms of the subbands below each, with each taken once. */
  private long[] sums = new long[0];

  /** {@code terms} is indexed by the UE's CQI, or by subband if {@code ue} is null. */
  void fill(RbGroups subbands, @Nullable Ue ue, long[] terms) {
    int count = subbands.count();
    sums = sums.length < count + 1 ? new long[count + 1] : sums;
    long sum = 0;
    for (int subband = 0; subband < count; subband++) {
      sum += terms[ue == null ? subband : ue.cqiAt(subband)];
      sums[subband + 1] = sum;
    }
  }

  long between(RbGroups subbands, int startRb, int endRb) {
    return below(subbands, endRb) - below(subbands, startRb);
  }

  /** The first subband counts as whole, which adds the same to every result. */
  private long below(RbGroups subbands, int rb) {
    int size = subbands.nominalRbs();
    int subband = Math.min(subbands.groupOf(rb), subbands.count() - 1);
    int inside = rb - subbands.endRb(0) - (subband - 1) * size;
    return (size - inside) * sums[subband] + inside * sums[subband + 1];
  }
}
