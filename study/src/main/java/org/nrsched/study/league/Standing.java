package org.nrsched.study.league;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nrsched.sim.stats.Estimate;
import org.nrsched.study.folder.Rows;

/**
 * One entrant's results over the league. Means are over the scenarios with packets, with equal
 * weights.
 *
 * @param scheduler as it was entered
 * @param results the scenarios in which the entrant could run
 */
public record Standing(String scheduler, List<ScenarioResult> results) {
  static final String ALL_SCENARIOS = "all";

  /** Ranks the entrants by the UEs that they satisfy beyond the baseline, and then by goodput. */
  public static List<Standing> of(List<String> schedulers, List<ScenarioResult> results) {
    return schedulers.stream()
        .map(
            name ->
                new Standing(
                    name,
                    results.stream()
                        .filter(result -> result.entrants().containsKey(name))
                        .toList()))
        .filter(standing -> !standing.results().isEmpty())
        .sorted(
            Comparator.<Standing>comparingDouble(standing -> -standing.satisfiedGain().value())
                .thenComparingDouble(standing -> -standing.goodputGain().value()))
        .toList();
  }

  /**
   * Gives a row for each scenario and entrant, and for each entrant the mean, named {@code all}.
   */
  public static void rows(List<Standing> standings, Consumer<Map<String, String>> out) {
    Rows rows = new Rows(out);
    for (Standing standing : standings) {
      standing.write(rows, ALL_SCENARIOS, standing.scheduler());
      for (ScenarioResult result : standing.results()) {
        new Standing(standing.scheduler(), List.of(result))
            .write(rows, result.name(), result.entrant(standing.scheduler()).summary().name());
      }
    }
  }

  /**
   * Returns the allocator, metric and link adapter; several if the scenarios' default metrics
   * differ.
   */
  public String fullName() {
    return ranked()
        .map(result -> result.entrant(scheduler).fullName())
        .distinct()
        .collect(Collectors.joining(" or "));
  }

  public double unsatisfiedShare() {
    return mean(result -> 1 - result.of(scheduler).satisfiedShare());
  }

  /** Returns the share of unsatisfied UEs, relative to the baseline's in the same scenarios. */
  public double unsatisfiedRatio() {
    return unsatisfiedShare() / mean(result -> 1 - result.baseline().satisfiedShare());
  }

  public Estimate satisfiedGain() {
    return Estimate.meanOf(
        withPackets()
            .map(result -> result.of(scheduler).satisfiedOver(result.baseline()))
            .toList());
  }

  /** Returns the mean gain in goodput; over the full buffers if no scenario has packets. */
  public Estimate goodputGain() {
    return Estimate.meanOf(ranked().map(result -> result.goodputGain(scheduler)).toList());
  }

  /**
   * Returns the scenarios in which a contiguous scheduler is significantly ahead of the entrant.
   */
  public List<String> behindIn() {
    return results.stream()
        .filter(result -> !result.aheadOf(scheduler).isEmpty())
        .map(ScenarioResult::name)
        .toList();
  }

  /** Returns the time to schedule one slot of one cell, as a mean over the scenarios. */
  public double microsPerSlot() {
    return results.stream()
        .mapToDouble(result -> result.entrant(scheduler).microsPerSlot())
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  private void write(Rows rows, String name, String ranAs) {
    ScenarioResult only = results.size() == 1 ? results.get(0) : null;
    rows.text("scheduler", scheduler)
        .text("cell", name)
        .text("ran_as", ranAs)
        .number("unsatisfied_share", unsatisfiedShare())
        .number("unsatisfied_ratio", unsatisfiedRatio());
    rows.estimate("satisfied_gain", satisfiedGain());
    rows.number("goodput_mbps", only == null ? Double.NaN : only.of(scheduler).goodputMbps());
    rows.estimate("goodput_gain", goodputGain());
    rows.estimate(
        "throughput_p5_gain",
        only == null || only.hasPackets() ? Estimate.meanOf(List.of()) : only.edgeGain(scheduler));
    rows.text("behind", String.join(" ", only == null ? behindIn() : only.aheadOf(scheduler)))
        .text("full_name", fullName())
        .text("enough_packets", enoughPackets())
        .end();
  }

  private String enoughPackets() {
    return withPackets().findAny().isEmpty()
        ? ""
        : Boolean.toString(withPackets().allMatch(result -> result.shortages().isEmpty()));
  }

  private Stream<ScenarioResult> ranked() {
    return withPackets().findAny().isPresent() ? withPackets() : results.stream();
  }

  private double mean(ToDoubleFunction<ScenarioResult> value) {
    return withPackets().mapToDouble(value).average().orElse(Double.NaN);
  }

  private Stream<ScenarioResult> withPackets() {
    return results.stream().filter(ScenarioResult::hasPackets);
  }
}
