package org.nrsched.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.ClassSummary;
import org.nrsched.sim.stats.Estimate;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.study.folder.CapacityCurves;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.StoredStudy;

/** A study's result in words: who leads, by how much, and whether chance could explain it. */
final class Answer {
  private static final int MAX_VARIANTS = 8;

  private Answer() {}

  static List<String> of(StoredStudy results) {
    List<String> paragraphs = new ArrayList<>();
    results.modelNote().ifPresent(paragraphs::add);
    for (List<Point> points : results.byVariant().stream().limit(MAX_VARIANTS).toList()) {
      Point heaviest = points.get(points.size() - 1);
      if (!results.capacities(points).isEmpty()) {
        paragraphs.add(
            capacity(results, points) + " " + settling(results.manifest().curves(points)));
      }
      paragraphs.add(
          "At "
              + heaviest.label()
              + ": "
              + lead(
                  heaviest,
                  "goodput",
                  "Mb/s",
                  1,
                  ClassSummary::goodputMbps,
                  ClassSummary::goodputOver)
              + (Double.isNaN(heaviest.schedulers().get(0).all().satisfiedShare())
                  ? ""
                  : " "
                      + lead(
                          heaviest,
                          "share of satisfied UEs",
                          "points",
                          100,
                          ClassSummary::satisfiedShare,
                          ClassSummary::satisfiedOver)));
      if (results.capacities(points).isEmpty()) { // A search goes into overload on purpose.
        paragraphs.add(Bottleneck.of(heaviest));
        overload(heaviest).ifPresent(paragraphs::add);
      }
    }
    if (results.byVariant().size() > MAX_VARIANTS) {
      paragraphs.add("The tables have the rest of the sweep.");
    }
    List<String> departures =
        results.points().stream()
            .flatMap(point -> point.scenario().carrier().beyondFr2().stream())
            .distinct()
            .toList();
    if (!departures.isEmpty()) {
      paragraphs.add(
          "Not standard: " + Words.list(departures) + ". No real cell is like this one.");
    }
    return paragraphs;
  }

  private static String settling(CapacityCurves curves) {
    Scenario scenario = curves.points().get(0).scenario();
    List<String> unsettled = curves.unsettled();
    return "Drops count %d slots after a warm-up of %d. %s"
        .formatted(
            scenario.countedSlots(),
            scenario.warmupSlots(),
            unsettled.isEmpty()
                ? "Queues are steady there, and half of that time gives the same answer."
                : "That is not shown to be the long run for "
                    + Words.list(unsettled)
                    + ", and longer drops may carry fewer UEs.");
  }

  private static Optional<String> overload(Point point) {
    List<SchedulerSummary> unsteady =
        point.schedulers().stream().filter(SchedulerSummary::isUnsteady).toList();
    return unsteady.stream()
        .min(Comparator.comparingDouble(scheduler -> scheduler.all().goodputMbps()))
        .map(
            worst ->
                "The %s is overloaded under %s: queues were still growing when the drops ended, and %s carried %s of the %s Mb/s offered. Loss is then understated and the satisfied share too high; set warmupSlots for the long run."
                    .formatted(
                        point.scenario().network() == null ? "cell" : "network",
                        Words.list(unsteady.stream().map(SchedulerSummary::name).toList()),
                        unsteady.size() == 1 ? "it" : worst.name(),
                        Words.amount(worst.all().goodputMbps()),
                        Words.amount(worst.all().offeredMbps())));
  }

  private static String lead(
      Point point,
      String what,
      String unit,
      double scale,
      ToDoubleFunction<ClassSummary> value,
      BiFunction<ClassSummary, ClassSummary, Estimate> difference) {
    ToDoubleFunction<SchedulerSummary> mean =
        scheduler -> scale * value.applyAsDouble(scheduler.all());
    List<SchedulerSummary> ranked =
        point.schedulers().stream().sorted(Comparator.comparingDouble(mean).reversed()).toList();
    SchedulerSummary first = ranked.get(0);
    double best = mean.applyAsDouble(first);
    String amount = Words.amount(best) + (scale == 1 ? " " + unit : "%");
    if (ranked.size() == 1) {
      return first.name() + " has a " + what + " of " + amount + ".";
    }
    List<String> level =
        ranked.stream()
            .filter(scheduler -> mean.applyAsDouble(scheduler) >= best * (1 - 1e-12))
            .map(SchedulerSummary::name)
            .toList();
    if (level.size() > 1) {
      return (level.size() == ranked.size() ? "All schedulers" : Words.list(level))
          + " tie for the highest "
          + what
          + ", "
          + amount
          + ".";
    }
    SchedulerSummary second = ranked.get(1);
    Estimate gap = difference.apply(first.all(), second.all()).times(scale);
    String relative =
        scale == 1 && best > gap.value()
            ? " (" + Words.percent(gap.value() / (best - gap.value())) + ")"
            : "";
    String significance =
        point.seeds() < 2
            ? "one seed cannot show whether that is significant"
            : "that is "
                + (gap.excludesZero() ? "" : "not ")
                + "significant at 95% over "
                + point.seeds()
                + " paired seeds";
    return first.name()
        + " has the highest "
        + what
        + ", "
        + amount
        + ", ahead of "
        + second.name()
        + " by "
        + Words.plusMinus(gap)
        + " "
        + unit
        + relative
        + "; "
        + significance
        + ".";
  }

  private static String capacity(StoredStudy results, List<Point> points) {
    List<Estimate> estimates = results.capacities(points);
    List<String> names = results.scenario().schedulers();
    List<Integer> ranked =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -estimates.get(i).value()))
            .toList();
    int largestUes = points.get(points.size() - 1).ues();
    String label = points.get(0).variant().label();
    Estimate best = estimates.get(ranked.get(0));
    String text =
        "With "
            + Words.percent(requireNonNull(results.manifest().satisfiedShare()))
            + " of UEs satisfied"
            + (label.isEmpty() ? "" : " and " + label)
            + ", "
            + names.get(ranked.get(0))
            + " carries "
            + Words.capacity(best, largestUes)
            + " UEs";
    if (names.size() == 1) {
      return text + ".";
    }
    Estimate second = estimates.get(ranked.get(1));
    String overlap =
        Double.isNaN(best.low())
            ? "one seed gives no intervals"
            : best.low() > second.high()
                ? "their 95% intervals do not overlap"
                : "their 95% intervals overlap";
    return text
        + ". Next is "
        + names.get(ranked.get(1))
        + " with "
        + Words.capacity(second, largestUes)
        + "; "
        + overlap
        + ".";
  }
}
