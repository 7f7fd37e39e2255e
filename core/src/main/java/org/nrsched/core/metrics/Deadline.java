package org.nrsched.core.metrics;

import org.nrsched.core.Candidate;
import org.nrsched.core.Metric;
import org.nrsched.core.Ue;

/** w = δ^(−κ·d/τ) / e^α, where e is what an RB carries for the UE in the long run. */
public final class Deadline implements Metric {
  @Override
  public String name() {
    return "deadline";
  }

  @Override
  public String description() {
    return "rises with each UE's risk of missing its delay budget and loss target";
  }

  @Override
  public double weight(Candidate candidate) {
    Ue ue = candidate.ue();
    double bitsPerRb =
        ue.averageBitsPerRb() > 0
            ? ue.averageBitsPerRb()
            : candidate.tbsBitsAtCqi(Math.max(1, candidate.widebandCqi()), 1);
    return Math.pow(ue.dropProbability(), -0.4 * ue.holDelayMs() / ue.delayBudgetMs())
        / Math.pow(bitsPerRb, 0.8);
  }
}
