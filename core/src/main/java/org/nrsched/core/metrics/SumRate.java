package org.nrsched.core.metrics;

import org.nrsched.core.Candidate;
import org.nrsched.core.Metric;
import org.nrsched.core.parts.NeedsNothing;

/** The most bits, whoever gets them: w = 1. */
public final class SumRate implements Metric, NeedsNothing {
  @Override
  public String name() {
    return "sum-rate";
  }

  @Override
  public String description() {
    return "the most bits, whoever gets them";
  }

  @Override
  public double weight(Candidate candidate) {
    return 1;
  }
}
