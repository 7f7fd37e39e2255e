package org.nrsched.study.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Catalog;
import org.nrsched.sim.Drop;
import org.nrsched.sim.deployment.Footprint;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.scenario.Variant;

/**
 * What a study would take, from a few seconds of some of its points.
 *
 * @param points the study's points
 * @param drops the drops that are left to run
 * @param slots the slots of those drops
 * @param threads how many drops run at once
 * @param seconds the time on this machine
 * @param heapBytes the heap that the run needs
 * @param storedDrops the drops that a resumed study has already
 */
public record DryRun(
    int points,
    long drops,
    long slots,
    int threads,
    double seconds,
    long heapBytes,
    long storedDrops) {

  /** A point's first drop, and how many like it are left to run. */
  private record Batch(Variant variant, Drop drop, long count) {
    long bytes() {
      return Footprint.dropBytes(drop.scenario(), drop.traces(), drop.ues());
    }
  }

  /** Leaves out the drops in {@code kept}. */
  static DryRun of(
      Engine.Checked study,
      @Nullable StudyFolder kept,
      Catalog catalog,
      HeapBudget memory,
      int threads) {
    List<Batch> all = batches(study, kept);
    List<Batch> left =
        all.stream()
            .filter(batch -> batch.count() > 0)
            .sorted(Comparator.comparingDouble(batch -> TimeEstimate.workPerSlot(batch.drop())))
            .toList();
    long drops = left.stream().mapToLong(Batch::count).sum();
    long stored = (long) all.size() * study.scenario().seeds() - drops;
    if (drops == 0) {
      return new DryRun(all.size(), 0, 0, 1, 0, Footprint.heapBytes(0), stored);
    }
    long slots =
        left.stream()
            .mapToLong(batch -> batch.count() * batch.drop().scenario().totalSlots())
            .sum();
    Batch largest = left.stream().max(Comparator.comparingLong(Batch::bytes)).orElseThrow();
    int fitting =
        memory.dropsAtOnce(largest.variant(), largest.drop().traces(), largest.drop().ues());
    int atOnce = (int) Math.min(drops, Math.min(threads, fitting));

    DropTimer timer = new DropTimer(catalog);
    timer.warmUp(left.get(left.size() - 1).drop(), slots);
    double[] each =
        TimeEstimate.seconds(
            left.stream().map(Batch::drop).toList(), timer::time, timer::hasTimeLeft);
    double sum = 0;
    double longest = 0;
    for (int i = 0; i < each.length; i++) {
      sum += each[i] * left.get(i).count();
      longest = Math.max(longest, each[i]);
    }
    int cores = Math.min(atOnce, Runtime.getRuntime().availableProcessors());
    return new DryRun(
        all.size(),
        drops,
        slots,
        atOnce,
        timer.lostToJit(each[each.length - 1]) + Math.max(longest, sum / cores),
        Footprint.heapBytes(atOnce * largest.bytes()),
        stored);
  }

  private static List<Batch> batches(Engine.Checked study, @Nullable StudyFolder kept) {
    List<Batch> batches = new ArrayList<>();
    for (Variant variant : study.variants()) {
      Scenario scenario = variant.scenario();
      for (int ues : scenario.ues()) {
        Point point = new Point(variant, null, ues);
        batches.add(
            new Batch(
                variant,
                new Drop(scenario, study.traces().get(variant.index()), ues, scenario.firstSeed()),
                IntStream.range(scenario.firstSeed(), scenario.firstSeed() + scenario.seeds())
                    .filter(
                        seed ->
                            kept == null
                                || kept.storedSchedulers(point, seed) < point.schedulers().size())
                    .count()));
      }
    }
    return batches;
  }
}
