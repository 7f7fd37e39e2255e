package org.nrsched.core;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Check;
import org.nrsched.core.nr.Waveform;

/**
 * An allocator and a metric. Not thread-safe: make one for each thread. Once warm, the built-in
 * real-time schedulers allocate no memory.
 */
public final class Scheduler {
  private final Allocator allocator;
  private final Metric metric;
  private final Allocation allocation = new Allocation();

  /** Pairs an allocator, which nothing else may use, with a metric. */
  public Scheduler(Allocator allocator, Metric metric) {
    this.allocator = allocator;
    this.metric = metric;
  }

  /**
   * Makes an installed scheduler, such as {@code jade} (with M-LWDF) or {@code packer:deadline}.
   */
  public static Scheduler named(String name) {
    return Catalog.installed().scheduler(name, "mlwdf");
  }

  /** Returns {@code ALLOCATOR:METRIC}. */
  public String name() {
    return allocator.name() + ":" + metric.name();
  }

  /** Returns the allocator. */
  public Allocator allocator() {
    return allocator;
  }

  /** Returns the metric. */
  public Metric metric() {
    return metric;
  }

  /** Throws an {@link IllegalArgumentException} if the standard forbids its grants on a grid. */
  public void checkSuits(Grid grid) {
    Check.that(
        allocator.isContiguous() || grid.waveform() == Waveform.CP_OFDM,
        "DFT-s-OFDM allows no type-0 allocation (TS 38.214 6.1.2.2)");
  }

  /** Schedules a slot. The result holds until the next call, or until the slot is changed. */
  public Allocation schedule(Slot slot) {
    return run(slot, null);
  }

  /** Schedules a slot as {@link #schedule} does, and records each round in {@code explanation}. */
  public Allocation explain(Slot slot, Explanation explanation) {
    return run(slot, explanation);
  }

  private Allocation run(Slot slot, @Nullable Explanation explanation) {
    checkSuits(slot.grid());
    allocation.reset(slot, metric, allocator.isContiguous(), explanation);
    allocator.allocate(allocation);
    return allocation;
  }
}
