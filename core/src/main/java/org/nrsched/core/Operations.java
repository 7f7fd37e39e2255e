package org.nrsched.core;

/** The calculations that a scheduler really made in one slot. A table look-up counts as one. */
public final class Operations {
  long tbs;
  long metric;
  long rbAmount;

  Operations() {}

  /**
   * Returns how often the scheduler worked out the TBS of a set of RBs, or whether that could
   * suffice.
   */
  public long tbs() {
    return tbs;
  }

  /** Returns how often the scheduler worked out the metric of a set of RBs. */
  public long metric() {
    return metric;
  }

  /** Returns how often the scheduler worked out the RBs that a payload needs at one MCS. */
  public long rbAmount() {
    return rbAmount;
  }

  void clear() {
    tbs = 0;
    metric = 0;
    rbAmount = 0;
  }
}
