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
 * One entrant over the cells that it could play in. Means are over those with packets, and each
 * counts alike.
 *
 * @param scheduler as it was entered
 * @param results those cells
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

  /** Gives a row for each cell and entrant, and for each entrant one of the cell {@code all}. */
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

  /** Returns its parts in full. Cells with default metrics of their own may give it several. */
  public String fullName() {
    return ranked()
        .map(result -> result.entrant(scheduler).fullName())
        .distinct()
        .collect(Collectors.joining(" or "));
  }

  public double unsatisfiedShare() {
    return mean(result -> 1 - result.of(scheduler).satisfiedShare());
  }

  /** Returns its unsatisfied UEs over the baseline's, in the same cells. */
  public double unsatisfiedRatio() {
    return unsatisfiedShare() / mean(result -> 1 - result.baseline().satisfiedShare());
  }

  public Estimate satisfiedGain() {
    return Estimate.meanOf(
        withPackets()
            .map(result -> result.of(scheduler).satisfiedOver(result.baseline()))
            .toList());
  }

  /** Without any cell with packets, this is over the full buffers. */
  public Estimate goodputGain() {
    return Estimate.meanOf(ranked().map(result -> result.goodputGain(scheduler)).toList());
  }

  /** Returns the cells in which a contiguous scheduler is significantly ahead of it. */
  public List<String> behindIn() {
    return results.stream()
        .filter(result -> !result.aheadOf(scheduler).isEmpty())
        .map(ScenarioResult::name)
        .toList();
  }

  /** Returns the mean over all of its cells of the time for one cell's slot. */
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
