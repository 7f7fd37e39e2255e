package org.nrsched.core.allocators.paper;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Explanation;
import org.nrsched.core.Limits;
import org.nrsched.core.allocators.Span;
import org.nrsched.core.parts.NeedsNothing;

/** Joint Allocation with Dual Ends: Algorithm 1 of Sun and Moon. Comments give its line numbers. */
public sealed class Jade implements Allocator, NeedsNothing permits JadeSingleEnd {
  private final boolean bothEnds;
  private final WaitingUes waiting = new WaitingUes();

  public Jade() {
    this(true);
  }

  Jade(boolean bothEnds) {
    this.bothEnds = bothEnds;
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

  /** Allocates, and records its rounds only in {@code explanation}. */
  public void allocate(Allocation allocation, @Nullable Explanation explanation) {
    Limits limits = allocation.limits();
    waiting.reset(allocation);
    while (waiting.size() > 0 && limits.hasRoom()) { // 1: while UEs and RBs are left
      Request best = null;
      for (int k = 0; k < waiting.size(); k++) { // 2: for each UE
        Request request = waiting.get(k);
        if (explanation == null && best != null && request.ceiling < best.metric) {
          break; // Ours: UEs wait by falling ceiling, so no later one can win.
        }
        if (!limits.hasDci(request.ue)) {
          waiting.dismiss(k--); // Ours: the control channel has no room for this UE.
          continue;
        }
        Span low = request.growUp(limits); // 3: the RBs that it needs from the start
        Span high = bothEnds ? request.growDown(limits) : low; // 4: and from the end
        Span span = bothEnds ? Span.better(request.ue, low, high) : low; // 5: the fewer of them
        if (span.suffices || span.tbsBits(request.ue) > 0) {
          request.ask(span, request.ue.metric(span.startRb, span.rbs), explanation); // 6: Σμ
          best = best == null || request.beats(best) ? request : best; // 8: the largest Σμ
        }
      }
      if (best == null) {
        return;
      }
      allocation.grant(best.ue, best.span.startRb, best.span.rbs); // 9, 10: its MCS and its grant
      waiting.remove(best); // 11: the UE leaves, with its RBs
      if (explanation != null) {
        explanation.choose(best.ue);
        explanation.endRound("the largest summed metric wins");
      }
    }
  }
}
