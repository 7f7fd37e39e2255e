package org.nrsched.core.allocators;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Candidate;
import org.nrsched.core.Explanation;
import org.nrsched.core.Limits;
import org.nrsched.core.parts.NeedsNothing;

/** Puts the UEs in an order that does not depend on RBs, and lets each in turn grow its grant. */
public abstract class SequentialAllocator implements Allocator, NeedsNothing {
  private final boolean bothEnds;
  private final Span low = new Span();
  private final Span high = new Span();
  private final BitSet hadTurn = new BitSet();

  protected SequentialAllocator(boolean bothEnds) {
    this.bothEnds = bothEnds;
  }

  protected abstract void startOrder(Allocation allocation);

  protected abstract Candidate next(Allocation allocation);

  /** Returns the order's first key, for an explanation. */
  protected abstract double score(Candidate ue);

  protected abstract String rule();

  @Override
  public final void allocate(Allocation allocation) {
    allocate(allocation, allocation.explanation());
  }

  /** Allocates, and records its rounds only in {@code explanation}. */
  public final void allocate(Allocation allocation, @Nullable Explanation explanation) {
    Limits limits = allocation.limits();
    startOrder(allocation);
    hadTurn.clear();
    for (int turns = allocation.candidates().size(); turns > 0 && limits.hasRoom(); turns--) {
      Candidate ue = next(allocation);
      if (explanation != null) {
        explain(allocation, explanation, ue);
      }
      if (!limits.hasDci(ue)) {
        continue;
      }
      Span span = grow(ue, limits);
      if (span.rbs > 0) {
        allocation.grant(ue, span.startRb, span.rbs);
      }
    }
  }

  private Span grow(Candidate ue, Limits limits) {
    low.growUp(ue, limits);
    return bothEnds ? Span.better(ue, low, high.growDown(ue, limits)) : low;
  }

  private void explain(Allocation allocation, Explanation explanation, Candidate next) {
    for (Candidate ue : allocation.candidates()) {
      Span span = grow(ue, allocation.limits());
      if (!hadTurn.get(ue.index()) && allocation.limits().hasDci(ue) && span.tbsBits(ue) > 0) {
        explanation.offer(ue, span.startRb, span.rbs, score(ue));
      }
    }
    hadTurn.set(next.index());
    explanation.choose(next);
    explanation.endRound(rule());
  }
}
