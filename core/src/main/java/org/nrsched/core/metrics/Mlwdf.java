package org.nrsched.core.metrics;

import org.nrsched.core.Candidate;
import org.nrsched.core.Metric;
import org.nrsched.core.Ue;
import org.nrsched.core.parts.NeedsNothing;

/** Modified largest weighted delay first: w = −ln(δ)/τ · d / R. */
public final class Mlwdf implements Metric, NeedsNothing {
  @Override
  public String name() {
    return "mlwdf";
  }

  @Override
  public String description() {
    return "modified largest weighted delay first";
  }

  @Override
  public double weight(Candidate candidate) {
    Ue ue = candidate.ue();
    return Math.abs(Math.log(ue.dropProbability()))
        / ue.delayBudgetMs()
        * ue.holDelayMs()
        / ue.averageRateBps();
  }
}
