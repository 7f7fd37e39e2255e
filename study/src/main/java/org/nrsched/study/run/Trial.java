package org.nrsched.study.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nrsched.core.Catalog;
import org.nrsched.sim.Drop;
import org.nrsched.sim.DropListener;
import org.nrsched.sim.SlotLoop;
import org.nrsched.sim.deployment.Footprint;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.study.scenario.Variant;

/**
 * What a whole study would take, from a few seconds of its heaviest drop.
 *
 * @param points its points
 * @param drops their drops
 * @param slots their slots
 * @param threads how many run at once
 * @param seconds the time on this machine
 * @param heapBytes the heap that they need
 */
public record Trial(
    int points, long drops, long slots, int threads, double seconds, long heapBytes) {
  private static final long LONGEST_NANOS = 4_000_000_000L;

  /** The JIT is at work before this share of the trial. */
  private static final double WARM_SHARE = 0.75;

  static Trial of(
      List<Variant> variants, List<Traces> traces, Catalog catalog, Memory memory, int threads) {
    List<Drop> points =
        variants.stream()
            .flatMap(
                variant ->
                    variant.scenario().ues().stream()
                        .map(
                            ues ->
                                new Drop(
                                    variant.scenario(),
                                    traces.get(variant.index()),
                                    ues,
                                    variant.scenario().firstSeed())))
            .toList();
    Drop heaviest = Collections.max(points, Comparator.comparingDouble(Trial::workPerSlot));
    Variant variant =
        variants.stream()
            .filter(each -> each.scenario().equals(heaviest.scenario()))
            .findFirst()
            .orElseThrow();
    long drops = points.stream().mapToLong(point -> point.scenario().seeds()).sum();
    int atOnce =
        (int)
            Math.min(
                drops,
                Math.min(threads, memory.dropsAtOnce(variant, heaviest.traces(), heaviest.ues())));
    double heavySlots =
        points.stream()
            .mapToDouble(point -> slots(point) * workPerSlot(point) / workPerSlot(heaviest))
            .sum();
    return new Trial(
        points.size(),
        drops,
        points.stream().mapToLong(Trial::slots).sum(),
        atOnce,
        seconds(heaviest, catalog, heavySlots)
            / Math.min(atOnce, Runtime.getRuntime().availableProcessors()),
        Footprint.FIXED_BYTES
            + atOnce * Footprint.dropBytes(heaviest.scenario(), heaviest.traces(), heaviest.ues()));
  }

  /**
   * Returns the time of so many slots: those that it has run, and the rest at the pace of its last.
   */
  private static double seconds(Drop drop, Catalog catalog, double slots) {
    long start = System.nanoTime();
    long nanos = 0;
    long done = 0;
    long coldNanos = 0;
    long cold = 0;
    while (nanos < LONGEST_NANOS && done < slots) {
      try (SlotLoop loop = drop.start(catalog, DropListener.NONE)) {
        while (!loop.isDone() && (nanos < LONGEST_NANOS || done < cold + 3) && done < slots) {
          if (nanos < WARM_SHARE * LONGEST_NANOS || done == 1) {
            coldNanos = nanos;
            cold = done;
          }
          loop.beginSlot();
          loop.endSlot();
          done++;
          nanos = System.nanoTime() - start;
        }
      }
    }
    return (nanos + Math.max(0, slots - done) * (nanos - coldNanos) / (done - cold)) / 1e9;
  }

  private static long slots(Drop point) {
    return (long) point.scenario().seeds() * point.scenario().totalSlots();
  }

  private static double workPerSlot(Drop point) {
    return (1.0 + Footprint.workInLanes(point.scenario(), point.traces(), point.ues()))
        / point.scenario().totalSlots();
  }
}
