package org.nrsched.study.run;

import org.nrsched.core.Catalog;
import org.nrsched.sim.Drop;
import org.nrsched.sim.DropListener;
import org.nrsched.sim.SlotLoop;

/** Times the first slots of drops, for a few seconds in all. */
final class DropTimer {
  private static final double WARM_UP_SECONDS = 3;

  /**
   * On a busy machine the JIT needs longer for the same work, and cold kernels are 100 times
   * slower.
   */
  private static final double WARM_UP_CPU_SECONDS = 5;

  private static final double LONGEST_WARM_UP_SECONDS = 20;
  private static final double SAMPLE_SECONDS = 0.5;
  private static final double ALL_SAMPLES_SECONDS = 3;
  private static final int MIN_SLOTS = 3;

  private final Catalog catalog;
  private final long startNanos = System.nanoTime();
  private final double startCpuSeconds = cpuSeconds();
  private double coldDrops;
  private double coldSeconds;

  DropTimer(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Runs a drop while the JIT is at work, for no more than the study's slots. */
  void warmUp(Drop drop, long studySlots) {
    long slots = 0;
    while (isCold() && slots < studySlots) {
      try (SlotLoop loop = drop.start(catalog, DropListener.NONE)) {
        do {
          slots += step(loop, seconds() + SAMPLE_SECONDS);
        } while (!loop.isDone() && isCold());
      }
    }
    coldDrops = (double) slots / drop.scenario().totalSlots();
    coldSeconds = seconds();
  }

  /** Returns how much longer the warm-up took than it would at that drop's warm time. */
  double lostToJit(double warmDropSeconds) {
    return Math.max(0, coldSeconds - coldDrops * warmDropSeconds);
  }

  TimeEstimate.Timing time(Drop drop) {
    double before = seconds();
    try (SlotLoop loop = drop.start(catalog, DropListener.NONE)) {
      // Every UE reports in the first slot, so that one counts with the start.
      loop.beginSlot();
      loop.endSlot();
      double started = seconds();
      int slots = step(loop, started + SAMPLE_SECONDS);
      double slotSeconds = (seconds() - started) / Math.max(1, slots);
      return new TimeEstimate.Timing(started - before, slotSeconds);
    }
  }

  boolean hasTimeLeft() {
    return seconds() < coldSeconds + ALL_SAMPLES_SECONDS;
  }

  private int step(SlotLoop loop, double untilSeconds) {
    int slots = 0;
    for (; !loop.isDone() && (slots < MIN_SLOTS || seconds() < untilSeconds); slots++) {
      loop.beginSlot();
      loop.endSlot();
    }
    return slots;
  }

  private boolean isCold() {
    return seconds() < WARM_UP_SECONDS
        || (seconds() < LONGEST_WARM_UP_SECONDS
            && cpuSeconds() - startCpuSeconds < WARM_UP_CPU_SECONDS);
  }

  /** Returns this process's CPU time, or NaN where the system does not report it. */
  private static double cpuSeconds() {
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .map(time -> time.toMillis() / 1e3)
        .orElse(Double.NaN);
  }

  private double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
