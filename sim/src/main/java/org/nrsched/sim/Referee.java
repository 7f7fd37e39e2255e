package org.nrsched.sim;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocation;
import org.nrsched.core.Catalog;
import org.nrsched.core.Grant;
import org.nrsched.core.Operations;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.core.internal.Seeds;
import org.nrsched.sim.stats.DropResult;

/** Runs one scheduler on the slots of a drop: checks its grants, and measures its work. */
final class Referee {
  private final Drop drop;
  private final int index;
  private final String name;
  private final Scheduler scheduler;
  private final @Nullable Scheduler optimal;
  private final Drop.Listener listener;
  private DropResult.Work work = DropResult.Work.NONE;
  private DropResult.OptimumShare optimum = DropResult.OptimumShare.NONE;
  private boolean closed;

  Referee(Drop drop, int index, Catalog catalog, Drop.Listener listener) {
    this.drop = drop;
    this.index = index;
    this.listener = listener;
    name = drop.scenario().schedulers().get(index);
    scheduler = catalog.scheduler(name, drop.scenario().metric());
    boolean sampled = drop.scenario().optimumEverySlots() > 0 && isContiguous();
    optimal = sampled ? catalog.scheduler("optimal", scheduler.metric().name()) : null;
  }

  boolean isContiguous() {
    return scheduler.allocator().isContiguous();
  }

  List<Grant> schedule(int slotIndex, Slot slot) {
    slot.seed(Seeds.mix(drop.seed(), slotIndex) >>> 11); // JSON readers keep 53 bits.
    Supplier<String> place = () -> "slot " + slotIndex + " of " + dropName();
    Allocation allocation = SchedulerFailure.guard(name, slot, place, this::timed);
    boolean counts = slotIndex >= drop.scenario().warmupSlots();
    if (counts && !slot.ues().isEmpty()) {
      Operations operations = allocation.operations();
      work =
          work.plus(
              new DropResult.Work(
                  1,
                  slot.ues().size(),
                  operations.tbs(),
                  operations.metric(),
                  operations.rbAmount()));
    }
    listener.scheduled(index, slotIndex, scheduler, allocation);
    if (counts && optimal != null && (slotIndex + 1) % drop.scenario().optimumEverySlots() == 0) {
      Allocation.Bound bound =
          SchedulerFailure.guard(
                  "optimal:" + scheduler.metric().name(), slot, place, optimal::schedule)
              .bound()
              .orElseThrow();
      if (bound.upperBound() > 0) {
        optimum =
            optimum.plus(
                new DropResult.OptimumShare(
                    1, bound.proven() ? 1 : 0, allocation.served() / bound.upperBound()));
      }
    }
    return allocation.grants();
  }

  DropResult.Run finish(List<DropResult.Outcome> ues, List<DropResult.Tile> map) {
    closeOnce();
    return new DropResult.Run(ues, work, optimum, map);
  }

  void close() {
    try {
      closeOnce();
    } catch (IllegalStateException e) {
      // Only a drop that has failed gets here, and its first fault is the one to tell.
    }
  }

  private void closeOnce() {
    if (!closed) {
      closed = true;
      SchedulerFailure.close(name, scheduler.allocator(), dropName());
    }
  }

  private String dropName() {
    return "seed " + drop.seed() + " at " + drop.ues() + " UEs";
  }

  private Allocation timed(Slot slot) {
    long start = System.nanoTime();
    Allocation allocation = scheduler.schedule(slot);
    listener.timed(index, System.nanoTime() - start);
    return allocation;
  }
}
