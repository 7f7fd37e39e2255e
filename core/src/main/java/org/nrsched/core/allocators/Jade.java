package org.nrsched.core.allocators;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Explanation;

/** Joint Allocation with Dual Ends: Algorithm 1 of Sun and Moon. */
public sealed class Jade implements Allocator permits JadeSingleEnd {
  private final JadeBids bids;

  public Jade() {
    this(true);
  }

  Jade(boolean bothEnds) {
    bids = new JadeBids(bothEnds);
  }

  @Override
  public String name() {
    return "jade";
  }

  @Override
  public String description() {
    return "each round, every UE grows from both ends; the largest summed metric wins";
  }

  @Override
  public void allocate(Allocation allocation) {
    allocate(allocation, allocation.explanation());
  }

  void allocate(Allocation allocation, @Nullable Explanation explanation) {
    bids.reset(allocation);
    while (allocation.limits().hasRoom()) {
      JadeBids.Bid best = null;
      for (int i = 0; i < bids.size(); i++) {
        JadeBids.Bid bid = bids.get(i);
        if (explanation == null && best != null && bid.ceiling < best.metric) {
          break; // Bids are sorted by their ceilings, so no later one can win.
        }
        if (bids.grow(bid, explanation) && (best == null || bid.beats(best))) {
          best = bid;
        }
      }
      if (best == null) {
        return;
      }
      allocation.grant(best.ue, best.span.startRb, best.span.rbs);
      bids.remove(best);
      if (explanation != null) {
        explanation.choose(best.ue);
        explanation.endRound("the largest summed metric wins");
      }
    }
  }
}
