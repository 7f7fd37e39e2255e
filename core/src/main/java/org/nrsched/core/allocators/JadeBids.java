package org.nrsched.core.allocators;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;
import org.nrsched.core.Explanation;

/** JADE's waiting UEs, with the spans that earlier rounds have grown and not disturbed. */
@SuppressWarnings("NullAway.Init") // reset() comes first.
final class JadeBids {
  /** What one UE asks for. */
  static final class Bid {
    private final Span low = new Span();
    private final Span high = new Span();
    Candidate ue;
    Span span = low;
    double metric;

    /** No span of this slot has a larger metric. */
    double ceiling;

    boolean beats(Bid other) {
      return metric > other.metric || (metric == other.metric && ue.index() < other.ue.index());
    }
  }

  private final boolean bothEnds;
  private final Pool<Bid> pool = new Pool<>(Bid::new);
  private final List<Bid> waiting = new ArrayList<>();
  private final UeHeap byCeiling = new UeHeap();
  private Allocation allocation;

  JadeBids(boolean bothEnds) {
    this.bothEnds = bothEnds;
  }

  void reset(Allocation newAllocation) {
    allocation = newAllocation;
    List<Candidate> ues = allocation.candidates();
    byCeiling.clear(ues.size());
    for (int i = 0; i < ues.size(); i++) {
      Bid bid = pool.get(i);
      bid.ue = ues.get(i);
      bid.low.clear();
      bid.high.clear();
      bid.ceiling = bid.ue.metricCeiling(allocation.limits().longestGrowthRbs(bid.ue));
      byCeiling.add(i, bid.ceiling);
    }
    waiting.clear();
    while (!byCeiling.isEmpty()) {
      waiting.add(pool.get(byCeiling.pop()));
    }
  }

  int size() {
    return waiting.size();
  }

  Bid get(int index) {
    return waiting.get(index);
  }

  /** Brings a bid up to date, and returns whether its TBS is above 0. */
  boolean grow(Bid bid, @Nullable Explanation explanation) {
    if (!bid.low.suffices) {
      bid.low.growUp(bid.ue, allocation.limits());
    }
    if (bothEnds && !bid.high.suffices) {
      bid.high.growDown(bid.ue, allocation.limits());
    }
    bid.span = bothEnds ? Span.better(bid.ue, bid.low, bid.high) : bid.low;
    if (!bid.span.suffices && bid.span.tbsBits(bid.ue) == 0) {
      return false;
    }
    bid.metric = bid.ue.metric(bid.span.startRb, bid.span.rbs);

    if (explanation != null) {
      explanation.offer(bid.ue, bid.span.startRb, bid.span.rbs, bid.metric);
    }
    return true;
  }

  /** Removes the winner, and forgets each span whose growth met the RBs that it took. */
  void remove(Bid winner) {
    waiting.remove(winner);
    for (int i = 0; i < waiting.size(); i++) {
      Bid bid = waiting.get(i);
      bid.low.suffices &= bid.low.endRb() <= winner.span.startRb;
      bid.high.suffices &= bid.high.startRb >= winner.span.endRb();
    }
  }
}
