package org.nrsched.core.allocators.paper;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.Candidate;
import org.nrsched.core.Explanation;
import org.nrsched.core.Limits;
import org.nrsched.core.allocators.Span;

/** What one UE asks JADE for. A span that sufficed is kept until a grant disturbs it. */
@SuppressWarnings("NullAway.Init") // reset() comes first.
final class Request {
  private final Span low = new Span();
  private final Span high = new Span();
  Candidate ue;
  Span span = low;
  double metric;

  /** No span of this slot has a larger metric. */
  double ceiling;

  void reset(Candidate candidate, Limits limits) {
    ue = candidate;
    low.clear();
    high.clear();
    ceiling = ue.metricCeiling(limits.longestGrowthRbs(ue));
  }

  Span growUp(Limits limits) {
    return low.suffices ? low : low.growUp(ue, limits);
  }

  Span growDown(Limits limits) {
    return high.suffices ? high : high.growDown(ue, limits);
  }

  void ask(Span chosen, double summedMetric, @Nullable Explanation explanation) {
    span = chosen;
    metric = summedMetric;
    if (explanation != null) {
      explanation.offer(ue, span.startRb, span.rbs, metric);
    }
  }

  boolean beats(Request other) {
    return metric > other.metric || (metric == other.metric && ue.index() < other.ue.index());
  }

  /** Forgets each span whose growth met RBs that are now granted. */
  void lose(Span granted) {
    low.suffices &= low.endRb() <= granted.startRb;
    high.suffices &= high.startRb >= granted.endRb();
  }
}
