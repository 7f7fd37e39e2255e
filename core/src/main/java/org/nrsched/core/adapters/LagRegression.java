package org.nrsched.core.adapters;

/** How much of a deviation is still there in a later report: a running regression through 0. */
final class LagRegression {
  /** Older pairs fade over this many reports. */
  private static final double MEMORY = 100;

  /** What is assumed at first counts as this many reports. */
  private static final double PRIOR_REPORTS = 2;

  private double xx;
  private double xy;
  private double yy;
  private double reports = PRIOR_REPORTS;

  LagRegression(double varianceDb2, double share) {
    xx = varianceDb2;
    yy = varianceDb2;
    xy = share * varianceDb2;
  }

  /**
   * Adds one report's means of x², x·y and y², where x is the earlier deviation and y the later.
   */
  void add(double meanXx, double meanXy, double meanYy) {
    reports = Math.min(MEMORY, reports + 1);
    xx += (meanXx - xx) / reports;
    xy += (meanXy - xy) / reports;
    yy += (meanYy - yy) / reports;
  }

  /**
   * Returns the slope: the share of a deviation that lasts, from 0 to 1. A report that never
   * changes is trusted whole.
   */
  double share() {
    return Math.max(0, Math.min(1, (xy + 0.01) / (xx + 0.01)));
  }

  double varianceDb2() {
    return yy;
  }
}
