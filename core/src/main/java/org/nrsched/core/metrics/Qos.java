package org.nrsched.core.metrics;

import org.nrsched.core.Candidate;
import org.nrsched.core.Service;

/**
 * The kind of rule that deployed stacks have: proportional fairness, times a weight each for
 * priority, delay and guarantee. w = (128 − priority) · (1 + 9·d/τ) · g / R, where g is large while
 * a guarantee is owed, and else 1.
 */
public final class Qos extends FlowMetric {
  /** More than rates, priorities and delays can make up for. */
  private static final double GUARANTEED = 1e6;

  @Override
  public String name() {
    return "qos";
  }

  @Override
  public String description() {
    return "guaranteed rates first, then proportional fair by priority and delay";
  }

  @Override
  double weight(Candidate candidate, Service service) {
    double waited =
        isFullBuffer(service) ? 0 : Math.min(1, service.holDelayMs() / service.delayBudgetMs());
    double weight = (128 - service.priority()) * (1 + 9 * waited);
    // A UE that has had nothing yet must not outweigh a guarantee.
    double rateBps = Math.max(candidate.ue().averageRateBps(), 1e4);
    return owedMs(service) > 0 ? GUARANTEED * weight / service.guaranteedBps() : weight / rateBps;
  }
}
