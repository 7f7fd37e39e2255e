package org.nrsched.report;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.ClassSummary;
import org.nrsched.sim.stats.Estimate;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.StoredStudy;

/**
 * A search's result in words. It speaks of capacities, and not of the UE counts that were tried on
 * the way.
 */
final class CapacityAnswer implements Answer {
  /** More variants than this are summed up in the table. */
  private static final int MAX_COLUMNS = 5;

  private final StoredStudy results;
  private final List<List<Point>> variants;
  private final List<List<Estimate>> capacities;
  private final Ranking ranking;
  private final double target;

  CapacityAnswer(StoredStudy results) {
    this.results = results;
    variants = results.byVariant();
    capacities = variants.stream().map(results::capacities).toList();
    ranking = Ranking.of(results.scenario().schedulers(), scheduler -> ues(scheduler).getAverage());
    target = requireNonNull(results.manifest().satisfiedShare());
  }

  @Override
  public List<String> findings() {
    String start = "With " + Words.percent(target) + " of UEs satisfied";
    return List.of(
        start + (variants.size() == 1 ? lead() : leadOverSweep()) + classesBelowTarget() + limit(),
        settling() + missesBelowCapacity());
  }

  @Override
  public TextTable table() {
    if (variants.size() == 1) {
      return Tables.capacity(results, variants.get(0));
    }
    Point first = variants.get(0).get(0);
    Map<String, Function<SchedulerSummary, String>> columns = new LinkedHashMap<>();
    if (variants.size() <= MAX_COLUMNS) {
      IntStream.range(0, variants.size())
          .forEach(
              variant ->
                  columns.put(
                      SweepAxis.label(variants.get(variant).get(0)),
                      one -> words(variant, first.schedulers().indexOf(one))));
    } else {
      columns.put("mean", one -> Words.fixed(ues(first.schedulers().indexOf(one)).getAverage(), 1));
      columns.put("least", one -> Words.fixed(ues(first.schedulers().indexOf(one)).getMin(), 0));
      columns.put("most", one -> Words.fixed(ues(first.schedulers().indexOf(one)).getMax(), 0));
    }
    return Tables.bySchedulers(
        first,
        "Capacity with " + Words.percent(target) + " of UEs satisfied",
        "In UEs. A 95% interval comes from resampling the seeds.",
        columns);
  }

  private String lead() {
    String text =
        ", %s carries %s UEs%s"
            .formatted(
                ranking.name(0),
                words(0, ranking.index(0)),
                results.scenario().countsUesPerCell() ? " a cell" : "");
    if (ranking.names().size() == 1) {
      return text + ".";
    }
    Estimate best = capacities.get(0).get(ranking.index(0));
    String overlap =
        Double.isNaN(best.low())
            ? "one seed gives no intervals"
            : best.low() > capacities.get(0).get(ranking.index(1)).high()
                ? "their 95% intervals do not overlap"
                : "their 95% intervals overlap";
    return "%s. Next is %s with %s; %s."
        .formatted(text, ranking.name(1), words(0, ranking.index(1)), overlap);
  }

  private String leadOverSweep() {
    DoubleSummaryStatistics best = ues(ranking.index(0));
    return " and %s, %s carries %s to %s UEs, and %s on average."
            .formatted(
                SweepAnswer.over(results.scenario(), variants.size()),
                ranking.name(0),
                Words.fixed(best.getMin(), 0),
                Words.fixed(best.getMax(), 0),
                Words.fixed(best.getAverage(), 1))
        + (ranking.names().size() == 1
            ? ""
            : " Next is %s with %s.".formatted(ranking.name(1), Words.fixed(ranking.value(1), 1)));
  }

  /** The share counts all UEs together, so a class can miss it at the leader's capacity. */
  private String classesBelowTarget() {
    int leader = ranking.index(0);
    Map<String, Double> leastShares =
        IntStream.range(0, variants.size())
            .boxed()
            .flatMap(variant -> classesAtCapacity(variant, leader))
            .filter(summary -> summary.satisfiedShare() < target - 1e-12)
            .collect(
                Collectors.toMap(
                    ClassSummary::name,
                    ClassSummary::satisfiedShare,
                    Math::min,
                    LinkedHashMap::new));
    return leastShares.isEmpty()
        ? ""
        : " That share counts all classes together. At the capacity of %s, it is missed by %s."
            .formatted(
                ranking.name(0),
                Words.list(
                    leastShares.entrySet().stream()
                        .map(
                            least ->
                                "the class %s (%s%s satisfied)"
                                    .formatted(
                                        least.getKey(),
                                        variants.size() == 1 ? "" : "at worst ",
                                        Words.percent(least.getValue())))
                        .toList()));
  }

  private Stream<ClassSummary> classesAtCapacity(int variant, int scheduler) {
    return variants.get(variant).stream()
        .filter(point -> point.ues() == capacities.get(variant).get(scheduler).value())
        .flatMap(point -> point.schedulers().get(scheduler).classes().stream());
  }

  /** Looks at the leader with one UE too many, and names the most common cause. */
  private String limit() {
    int leader = ranking.index(0);
    Map<String, Long> clauses =
        IntStream.range(0, variants.size())
            .boxed()
            .flatMap(
                variant ->
                    variants.get(variant).stream()
                        .filter(point -> point.ues() > capacities.get(variant).get(leader).value())
                        .limit(1))
            .collect(
                Collectors.groupingBy(
                    point ->
                        Bottleneck.of(point.scenario(), point.schedulers().get(leader)).clause(),
                    TreeMap::new,
                    Collectors.counting()));
    return clauses.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(
            most ->
                " Beyond its capacity, "
                    + most.getKey()
                    + (clauses.size() > 1 ? " most often." : "."))
        .orElse("");
  }

  private String settling() {
    List<String> unsettled =
        variants.stream()
            .flatMap(points -> results.manifest().curves(points).unsettled().stream())
            .distinct()
            .toList();
    Scenario shortest =
        variants.stream()
            .map(points -> points.get(0).scenario())
            .min(Comparator.comparingInt(Scenario::countedSlots))
            .orElseThrow();
    return "Drops count %s%d slots after a warm-up of %d. %s"
        .formatted(
            variants.size() == 1 ? "" : "at least ",
            shortest.countedSlots(),
            shortest.warmupSlots(),
            unsettled.isEmpty()
                ? "Queues are steady there, and half of that time gives the same answer."
                : "That is not shown to be the long run for "
                    + Words.list(unsettled)
                    + ", and longer drops may carry fewer UEs.");
  }

  /** A capacity promises that fewer UEs do as well, so the answer names each exception. */
  private String missesBelowCapacity() {
    List<String> names =
        IntStream.range(0, ranking.names().size())
            .filter(
                scheduler ->
                    IntStream.range(0, variants.size())
                        .anyMatch(variant -> missesBelowCapacity(variant, scheduler)))
            .mapToObj(ranking.names()::get)
            .toList();
    return names.isEmpty()
        ? ""
        : " The target is also missed at some smaller counts by "
            + Words.list(names)
            + "; more seeds would show whether that is chance.";
  }

  private boolean missesBelowCapacity(int variant, int scheduler) {
    return variants.get(variant).stream()
        .filter(point -> point.ues() < capacities.get(variant).get(scheduler).value())
        .anyMatch(
            point -> point.schedulers().get(scheduler).all().satisfiedShare() < target - 1e-12);
  }

  private String words(int variant, int scheduler) {
    List<Point> points = variants.get(variant);
    return Words.capacity(
        capacities.get(variant).get(scheduler), points.get(points.size() - 1).ues());
  }

  private DoubleSummaryStatistics ues(int scheduler) {
    return capacities.stream().mapToDouble(row -> row.get(scheduler).value()).summaryStatistics();
  }
}
