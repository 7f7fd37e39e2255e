package org.nrsched.study.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Catalog;
import org.nrsched.input.BadInputException;
import org.nrsched.sim.Drop;
import org.nrsched.sim.deployment.Footprint;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.StoredDrops;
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

  /** A run reads each drop for its summary and for {@code ues.csv}, and writes its rows. */
  private static final int READS_OF_EACH_DROP = 3;

  /** A point's first drop, the seeds that the point needs, and how many of them are left to run. */
  private record Batch(Variant variant, Drop drop, int seeds, long count) {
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
    long stored = all.stream().mapToLong(Batch::seeds).sum() - drops;
    double readingSeconds =
        kept == null || stored == 0
            ? 0
            : secondsToRead(kept, study)
                * (1 + READS_OF_EACH_DROP * (stored + drops) / (double) stored);
    if (drops == 0) {
      return new DryRun(all.size(), 0, 0, 1, readingSeconds, Footprint.heapBytes(0), stored);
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
        readingSeconds + timer.lostToJit(each[each.length - 1]) + Math.max(longest, sum / cores),
        Footprint.heapBytes(atOnce * largest.bytes()),
        stored);
  }

  private static List<Batch> batches(Engine.Checked study, @Nullable StudyFolder kept) {
    List<Batch> batches = new ArrayList<>();
    for (Variant variant : study.variants()) {
      Scenario scenario = variant.scenario();
      for (int ues : scenario.ues()) {
        Point point = new Point(variant, null, ues);
        int seeds = neededSeeds(point, kept);
        Drop first =
            new Drop(scenario, study.traces().get(variant.index()), ues, scenario.firstSeed());
        batches.add(new Batch(variant, first, seeds, missingDrops(point, seeds, kept)));
      }
    }
    return batches;
  }

  /** Doubles the seeds as {@link SeedSearch} will, as far as the stored drops show that it must. */
  private static int neededSeeds(Point point, @Nullable StudyFolder kept) {
    int seeds = point.scenario().seeds();
    int maxSeeds = Objects.requireNonNullElse(point.scenario().maxSeeds(), 0);
    while (kept != null && seeds < maxSeeds && missingDrops(point, seeds, kept) == 0) {
      point.readUpTo(seeds, kept);
      if (!point.isOpen()) {
        break;
      }
      seeds = Math.min(maxSeeds, 2 * seeds);
    }
    return seeds;
  }

  private static long missingDrops(Point point, int seeds, @Nullable StudyFolder kept) {
    int firstSeed = point.scenario().firstSeed();
    return IntStream.range(firstSeed, firstSeed + seeds)
        .filter(
            seed -> kept == null || kept.storedSchedulers(point, seed) < point.schedulers().size())
        .count();
  }

  /** Times one pass over the stored drops. */
  private static double secondsToRead(StudyFolder kept, Engine.Checked study) {
    long startNanos = System.nanoTime();
    try {
      StoredDrops.check(kept, study.variants());
    } catch (IOException e) {
      throw BadInputException.unreadable(kept.folder(), e);
    }
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
