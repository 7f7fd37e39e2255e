package org.nrsched.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A reusable copy of a slot, with those UEs that an allocator should see, after link adaptation.
 */
@SuppressWarnings("NullAway.Init") // reset() comes first.
final class AdaptedSlot {
  /** A TDD pattern has only two grids: one for whole slots and one for special slots. */
  private static final int MAX_GRIDS = 8;

  private final Map<Grid, Slot> slots = new HashMap<>();
  private final Adaptation adaptation = new Adaptation();
  private final LinkAdapter adapter;
  private final Metric metric;
  private Slot original;
  private Slot slot;

  AdaptedSlot(LinkAdapter adapter, Metric metric) {
    this.metric = metric;
    this.adapter = adapter;
  }

  void reset(Slot newOriginal) {
    original = newOriginal;
    if (slots.size() > MAX_GRIDS) {
      slots.clear();
    }
    slot = slots.computeIfAbsent(original.grid(), Slot::new);
    slot.copyEmpty(original);
    slot.adapted(true);
  }

  Slot slot() {
    return slot;
  }

  /** Adds a UE for its failed block, whose size and targets take the place of its queue's. */
  Ue addFailedBlock(Ue ue, FailedBlock block, Ue copy) {
    copy.copy(ue).holDelayMs(block.delayMs()).flows(block.flows());
    return add(
        copy.flows(List.of())
            .payloadBits(block.tbsBits())
            .holDelayMs(Math.min(copy.holDelayMs(), copy.delayBudgetMs())),
        block.rank());
  }

  /** Adds a UE for its queue, if that can be served. */
  void addQueue(Ue ue, Ue copy) {
    if (ue.payloadBits() > 0 && ue.holDelayMs() <= ue.delayBudgetMs()) {
      long bits =
          ue.flows().isEmpty()
              ? ue.payloadBits()
              : Math.min(ue.payloadBits(), metric.payloadBits(ue));
      add(copy.copy(ue).failedBlock(null).payloadBits(bits), 0);
    }
  }

  /** Takes the RBs, the CCEs and the grants of an allocation out of the slot. */
  void reserve(Allocation taken) {
    slot.maxGrants(slot.maxGrants() - taken.grantCount());
    for (int grant = 0; grant < taken.grantCount(); grant++) {
      if (slot.cces() > 0) {
        int firstCce = taken.firstCce(grant);
        slot.reservedCces()
            .set(firstCce, firstCce + taken.candidate(grant).ue().aggregationLevel());
      }
      for (int rb = taken.startRb(grant), left = taken.rbs(grant); left > 0; rb++) {
        if (taken.covers(grant, rb)) {
          slot.reserved().set(rb);
          left--;
        }
      }
    }
  }

  private Ue add(Ue copy, int keptRank) {
    if (!original.isAdapted()) {
      copy.relax(metric.admission(copy));
    }
    if (original.harq() != null && !original.isAdapted()) {
      adapter.adapt(original, copy, adaptation.of(copy));
      FailedBlock block = copy.failedBlock();
      if (block != null && copy.blockIsUnheard()) {
        copy.retransmissionRbs(Math.max(copy.retransmissionRbs(), block.rbs()));
      }
    }
    slot.add(keptRank > 0 ? copy.rank(keptRank) : copy);
    return copy;
  }
}
