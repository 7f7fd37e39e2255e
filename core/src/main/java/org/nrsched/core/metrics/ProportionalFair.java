package org.nrsched.core.metrics;

import org.nrsched.core.Candidate;
import org.nrsched.core.Metric;
import org.nrsched.core.parts.NeedsNothing;

/** Proportional fairness: w = 1 / R. */
public final class ProportionalFair implements Metric, NeedsNothing {
  @Override
  public String name() {
    return "pf";
  }

  @Override
  public String description() {
    return "proportional fair";
  }

  @Override
  public double weight(Candidate candidate) {
    return 1 / candidate.ue().averageRateBps();
  }
}
