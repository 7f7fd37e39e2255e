package org.nrsched.study.folder;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.input.Place;
import org.nrsched.input.text.Node;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.ClassSummary;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.scenario.Variant;

/** One UE count of one variant, with the sums of the seeds that it has so far. */
public final class Point {
  private final Variant variant;
  private final @Nullable DropLength length;
  private final Scenario scenario;
  private final int ues;
  private List<SchedulerSummary> schedulers;
  private @Nullable StudyFolder source;
  private int seeds;

  public Point(Variant variant, @Nullable DropLength length, int ues) {
    this.variant = variant;
    this.length = length;
    scenario = length == null ? variant.scenario() : length.applyTo(variant);
    this.ues = ues;
    schedulers = emptySummaries(scenario);
  }

  private static List<SchedulerSummary> emptySummaries(Scenario scenario) {
    return IntStream.range(0, scenario.schedulers().size())
        .mapToObj(index -> new SchedulerSummary(scenario, index))
        .toList();
  }

  public Variant variant() {
    return variant;
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Returns the scenario with only the schedulers from the index {@code firstScheduler} on. */
  public Scenario scenarioFrom(int firstScheduler) {
    List<String> rest = scenario.schedulers().subList(firstScheduler, scenario.schedulers().size());
    Draft draft =
        variant.draft().with("schedulers", Node.Items.ofTexts(rest, Place.of("schedulers")));
    Variant later = new Variant(variant.index(), variant.values(), draft.bind(), draft);
    return length == null ? later.scenario() : length.applyTo(later);
  }

  /** Returns the length of its drops, if that is not the scenario's own. */
  public @Nullable DropLength length() {
    return length;
  }

  String lengthSuffix() {
    return length == null ? "" : length.suffix();
  }

  /** Returns the points of each variant, by rising UE count. */
  public static List<List<Point>> byVariant(List<Point> points) {
    return List.copyOf(
        points.stream()
            .sorted(Comparator.comparingInt(Point::ues))
            .collect(
                Collectors.groupingBy(
                    point -> point.variant().index(), TreeMap::new, Collectors.toList()))
            .values());
  }

  public int ues() {
    return ues;
  }

  public int seeds() {
    return seeds;
  }

  public List<SchedulerSummary> schedulers() {
    return schedulers;
  }

  public String load() {
    return ues + (ues == 1 ? " UE" : " UEs") + (scenario.countsUesPerCell() ? " a cell" : "");
  }

  public String label() {
    return load() + (variant.values().isEmpty() ? "" : ", " + variant.label());
  }

  /**
   * Sums up the first {@code total} stored drops, in the order of their seeds. A study has up to a
   * thousand points, so each keeps only what is shown of it, and starts again when it gains seeds.
   */
  public void readUpTo(int total, StudyFolder folder) {
    source = folder;
    schedulers = emptySummaries(scenario);
    seeds = 0;
    while (seeds < total) {
      add(folder.readDrop(this, scenario().firstSeed() + seeds));
    }
    schedulers.forEach(SchedulerSummary::compact);
  }

  /** Reads the drop of the first seed, from which the report draws its maps. */
  public DropResult firstDrop() {
    return Objects.requireNonNull(source).readDrop(this, scenario.firstSeed());
  }

  public void add(DropResult drop) {
    schedulers.forEach(scheduler -> scheduler.add(drop));
    seeds++;
  }

  /** Returns whether some loss target is neither confirmed nor refuted. */
  public boolean isOpen() {
    return schedulers.stream()
        .flatMap(scheduler -> scheduler.classes().stream())
        .anyMatch(summary -> summary.verdict().equals(Optional.of(ClassSummary.Verdict.OPEN)));
  }
}
