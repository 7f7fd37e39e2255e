package org.nrsched.sim.check;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Catalog;
import org.nrsched.core.Need;
import org.nrsched.core.Operations;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.core.internal.Seeds;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;

/** Runs one scheduler on the slots of one cell: checks its grants, and measures its work. */
public final class CheckedScheduler {
  /** Hears of each call of a scheduler. A scheduler is an index into the scenario's list. */
  public interface Listener {
    default void scheduled(
        int index, int cell, int slot, Scheduler scheduler, Allocation allocation) {}

    default void timed(int index, long nanos) {}
  }

  private final Scenario scenario;
  private final long seed;
  private final String dropName;
  private final int index;
  private final int cell;
  private final String name;
  private final Scheduler scheduler;
  private final @Nullable Allocator optimal;
  private final Listener listener;
  private DropResult.Work work = DropResult.Work.NONE;
  private DropResult.OptimumShare optimum = DropResult.OptimumShare.NONE;
  private boolean closed;

  /** {@code dropName} names the drop in an error, as in "seed 1 at 10 UEs". */
  public CheckedScheduler(
      Scenario scenario,
      Catalog catalog,
      int index,
      int cell,
      int dropSeed,
      String dropName,
      Listener listener) {
    this.scenario = scenario;
    this.index = index;
    this.cell = cell;
    this.listener = listener;
    this.dropName = (scenario.network() == null ? "" : "cell " + cell + " of ") + dropName;
    seed = dropSeed + ((long) cell << Integer.SIZE);
    name = scenario.schedulers().get(index);
    scheduler = catalog.scheduler(name, scenario.metric());
    boolean sampled =
        scenario.optimumEverySlots() > 0 && !scheduler.allocator().placesRetransmissions();
    String solver = scheduler.allocator().isContiguous() ? "optimal" : "optimal:type=0";
    optimal = sampled ? catalog.scheduler(solver, "sum-rate").allocator() : null;
  }

  public boolean needs(Need need) {
    return scheduler.needs(need);
  }

  public boolean isContiguous() {
    return scheduler.allocator().isContiguous();
  }

  public void addUe(String id) {
    scheduler.addUe(id);
  }

  public Decision schedule(int slotIndex, Slot slot) {
    slot.cell(cell).seed(Seeds.mix(seed, slotIndex) >>> 11); // JSON readers keep 53 bits.
    Supplier<String> place = () -> "slot " + slotIndex + " of " + dropName;
    Decision decision = SchedulerFailure.guard(name, scheduler, slot, place, this::timed);
    Allocation allocation = decision.allocation();
    boolean counts = slotIndex >= scenario.warmupSlots();
    if (counts && !allocation.slot().ues().isEmpty()) {
      Operations operations = allocation.operations();
      work =
          work.plus(
              new DropResult.Work(
                  1,
                  allocation.slot().ues().size(),
                  operations.tbs(),
                  operations.metric(),
                  operations.rbAmount()));
    }
    listener.scheduled(index, cell, slotIndex, scheduler, allocation);
    if (counts && optimal != null && (slotIndex + 1) % scenario.optimumEverySlots() == 0) {
      Scheduler solver = new Scheduler(optimal, new SameWeights(scheduler.metric(), allocation));
      Allocation.Bound bound =
          SchedulerFailure.guard(
                  "optimal:" + scheduler.metric().name(),
                  solver,
                  allocation.slot(),
                  place,
                  solver::schedule)
              .allocation()
              .bound()
              .orElseThrow();
      if (bound.upperBound() > 0) {
        optimum =
            optimum.plus(
                new DropResult.OptimumShare(
                    1, bound.proven() ? 1 : 0, allocation.served() / bound.upperBound()));
      }
    }
    return decision;
  }

  public DropResult.Run finish(List<DropResult.Outcome> ues, List<DropResult.Tile> map) {
    closeOnce();
    return new DropResult.Run(ues, work, optimum, map, null);
  }

  public void close() {
    try {
      closeOnce();
    } catch (IllegalStateException e) {
      // Only a drop that has failed gets here, and its first fault is the one to tell.
    }
  }

  private void closeOnce() {
    if (!closed) {
      closed = true;
      SchedulerFailure.close(name, scheduler.allocator(), dropName);
    }
  }

  private Allocation timed(Slot slot) {
    long start = System.nanoTime();
    Allocation allocation = scheduler.schedule(slot);
    listener.timed(index, System.nanoTime() - start);
    return allocation;
  }
}
