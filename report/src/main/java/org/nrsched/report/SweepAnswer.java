package org.nrsched.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.study.folder.Point;

/** A sweep's result in words, over one point of each variant. */
record SweepAnswer(List<Point> points) implements Answer {
  @Override
  public List<String> findings() {
    return List.of(lead() + " " + range(), limits() + overload());
  }

  @Override
  public TextTable table() {
    List<SchedulerSummary> schedulers = points.get(0).schedulers();
    Map<String, Function<SchedulerSummary, String>> columns = new LinkedHashMap<>();
    for (Kpi kpi : isJudged() ? List.of(Kpi.values()) : List.of(Kpi.GOODPUT)) {
      String noun = kpi == Kpi.GOODPUT ? "goodput" : "satisfied";
      columns.put(
          "mean " + noun, one -> kpi.words(values(kpi, schedulers.indexOf(one)).getAverage()));
      columns.put(
          noun + ": least to most",
          one -> {
            DoubleSummaryStatistics values = values(kpi, schedulers.indexOf(one));
            return Words.amount(values.getMin()) + " to " + kpi.words(values.getMax());
          });
    }
    if (schedulers.size() > 1 && points.get(0).seeds() > 1) {
      columns.put("behind at", one -> behind(schedulers.indexOf(one)) + " of " + points.size());
    }
    return Tables.bySchedulers(
        points.get(0),
        Words.capitalised(scope()),
        "Behind: the points where another scheduler's "
            + kpi().noun
            + " is higher, at 95% over paired seeds.",
        columns);
  }

  /** Returns a phrase such as "over 6 combinations of antenna gain and speed". */
  static String over(Scenario scenario, int variants) {
    List<String> names = SweepAxis.of(scenario).stream().map(SweepAxis::name).toList();
    return "over %d %s of %s"
        .formatted(variants, names.size() == 1 ? "values" : "combinations", Words.list(names));
  }

  private String scope() {
    return over(points.get(0).scenario(), points.size()) + ", at " + points.get(0).load();
  }

  private String lead() {
    Kpi kpi = kpi();
    Ranking ranking = ranking(kpi);
    String best = kpi.words(ranking.value(0));
    String start = Words.capitalised(scope()) + ": ";
    if (ranking.names().size() == 1) {
      return start + "%s has a mean %s of %s.".formatted(ranking.name(0), kpi.noun, best);
    }
    if (ranking.tie().isPresent()) {
      return start
          + "%s tie for the highest mean %s, %s."
              .formatted(ranking.tie().orElseThrow(), kpi.noun, best);
    }
    long clear =
        points.stream()
            .map(Point::schedulers)
            .map(all -> kpi.gap(all.get(ranking.index(0)), all.get(ranking.index(1))))
            .filter(gap -> gap.low() > 0)
            .count();
    return start
        + "%s has the highest mean %s, %s, ahead of %s with %s; %s."
            .formatted(
                ranking.name(0),
                kpi.noun,
                best,
                ranking.name(1),
                kpi.words(ranking.value(1)),
                points.get(0).seeds() < 2
                    ? "one seed cannot show whether that is significant"
                    : "that lead is significant at "
                        + (clear == 0 ? "none" : clear)
                        + " of the points");
  }

  private String range() {
    int leader = ranking(kpi()).index(0);
    ToDoubleFunction<Point> goodput = point -> Kpi.GOODPUT.of(point.schedulers().get(leader));
    Point least = Collections.min(points, Comparator.comparingDouble(goodput));
    Point most = Collections.max(points, Comparator.comparingDouble(goodput));
    String low = Kpi.GOODPUT.words(goodput.applyAsDouble(least));
    String high = Kpi.GOODPUT.words(goodput.applyAsDouble(most));
    String name = points.get(0).schedulers().get(leader).name();
    return low.equals(high)
        ? "%s carries %s at every point.".formatted(name, low)
        : "%s carries from %s (%s) to %s (%s)."
            .formatted(name, low, SweepAxis.label(least), high, SweepAxis.label(most));
  }

  /** Explains the point where even the best scheduler loses most, and counts the causes. */
  private String limits() {
    Point hardest = Collections.max(points, Comparator.comparingDouble(SweepAnswer::leastLoss));
    Bottleneck first = Bottleneck.of(hardest);
    Map<String, Long> causes =
        points.stream()
            .collect(
                Collectors.groupingBy(
                    point -> Bottleneck.of(point).cause(),
                    LinkedHashMap::new,
                    Collectors.counting()));
    if (causes.size() == 1 && first.diagnosis().limit().isPresent()) {
      return "%s at every point. With %s, %s."
          .formatted(Words.capitalised(first.clause()), SweepAxis.label(hardest), first.evidence());
    }
    return "The limit is %s. With %s, %s: %s."
        .formatted(
            Words.list(
                causes.entrySet().stream()
                    .map(
                        cause ->
                            cause.getKey()
                                + " at "
                                + Words.count(cause.getValue().intValue(), "point"))
                    .toList()),
            SweepAxis.label(hardest),
            first.clause(),
            first.evidence());
  }

  private String overload() {
    long count =
        points.stream()
            .filter(point -> point.schedulers().stream().anyMatch(SchedulerSummary::isUnsteady))
            .count();
    return count == 0
        ? ""
        : " At %d of the points, some queues were still growing when the drops ended. %s"
            .formatted(count, PointAnswer.UNDERSTATED);
  }

  /** Satisfied UEs decide, unless they leave the first place shared. */
  private Kpi kpi() {
    return isJudged() && ranking(Kpi.SATISFIED).tie().isEmpty() ? Kpi.SATISFIED : Kpi.GOODPUT;
  }

  private boolean isJudged() {
    return !Double.isNaN(values(Kpi.SATISFIED, 0).getAverage());
  }

  private Ranking ranking(Kpi kpi) {
    return Ranking.of(points.get(0).scenario().schedulers(), i -> values(kpi, i).getAverage());
  }

  private DoubleSummaryStatistics values(Kpi kpi, int scheduler) {
    return points.stream()
        .mapToDouble(point -> kpi.of(point.schedulers().get(scheduler)))
        .summaryStatistics();
  }

  private long behind(int scheduler) {
    Kpi kpi = kpi();
    return points.stream()
        .filter(
            point ->
                point.schedulers().stream()
                    .anyMatch(other -> kpi.gap(other, point.schedulers().get(scheduler)).low() > 0))
        .count();
  }

  private static double leastLoss(Point point) {
    return point.schedulers().stream()
        .mapToDouble(scheduler -> scheduler.all().lossRate())
        .filter(Double::isFinite)
        .min()
        .orElse(0);
  }
}
