package org.nrsched.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.nrsched.sim.stats.Estimate;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.study.folder.Point;

/** One point's result in words: who leads, by how much, and whether chance could explain it. */
record PointAnswer(Point point) implements Answer {
  static final String UNDERSTATED =
      "Loss is then understated and the satisfied share too high; set warmupSlots for the long"
          + " run.";

  @Override
  public List<String> findings() {
    String leads =
        Arrays.stream(Kpi.values())
            .filter(kpi -> !Double.isNaN(kpi.of(point.schedulers().get(0))))
            .map(this::lead)
            .collect(Collectors.joining(" "));
    Bottleneck bottleneck = Bottleneck.of(point);
    return List.of(
        "At " + SweepAxis.fullLabel(point) + ": " + leads,
        bottleneck.sentence() + growth(bottleneck.isOverload()));
  }

  @Override
  public TextTable table() {
    return Tables.comparison(point);
  }

  /** Queues also grow for other causes than load, and the answer must not name a second one. */
  private String growth(boolean isOverload) {
    List<SchedulerSummary> unsteady =
        point.schedulers().stream().filter(SchedulerSummary::isUnsteady).toList();
    return unsteady.stream()
        .min(Comparator.comparingDouble(Kpi.GOODPUT::of))
        .map(
            worst ->
                " The %s %s under %s: queues were still growing when the drops ended, and %s carried %s of the %s Mb/s offered. %s"
                    .formatted(
                        point.scenario().network() == null ? "cell" : "network",
                        isOverload ? "is overloaded" : "does not keep up",
                        unsteady.size() > 2 && unsteady.size() == point.schedulers().size()
                            ? "every scheduler"
                            : Words.list(unsteady.stream().map(SchedulerSummary::name).toList()),
                        unsteady.size() == 1 ? "it" : worst.name(),
                        Words.amount(worst.all().goodputMbps()),
                        Words.amount(worst.all().offeredMbps()),
                        UNDERSTATED))
        .orElse("");
  }

  private String lead(Kpi kpi) {
    List<SchedulerSummary> schedulers = point.schedulers();
    Ranking ranking = Ranking.of(point.scenario().schedulers(), i -> kpi.of(schedulers.get(i)));
    String best = kpi.words(ranking.value(0));
    if (schedulers.size() == 1) {
      return "%s has a %s of %s.".formatted(ranking.name(0), kpi.noun, best);
    }
    if (ranking.tie().isPresent()) {
      return "%s tie for the highest %s, %s."
          .formatted(ranking.tie().orElseThrow().replaceFirst("^all s", "All s"), kpi.noun, best);
    }
    Estimate gap = kpi.gap(schedulers.get(ranking.index(0)), schedulers.get(ranking.index(1)));
    String relative =
        kpi == Kpi.GOODPUT && ranking.value(1) > 0
            ? " (" + Words.percent(gap.value() / ranking.value(1)) + ")"
            : "";
    String significance =
        point.seeds() < 2
            ? "one seed cannot show whether that is significant"
            : "that is %ssignificant at 95%% over %d paired seeds"
                .formatted(gap.excludesZero() ? "" : "not ", point.seeds());
    return "%s has the highest %s, %s, ahead of %s by %s %s%s; %s."
        .formatted(
            ranking.name(0),
            kpi.noun,
            best,
            ranking.name(1),
            Words.plusMinus(gap),
            kpi.gapUnit,
            relative,
            significance);
  }
}
