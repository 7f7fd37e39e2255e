package org.nrsched.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nrsched.core.internal.Names;
import org.nrsched.core.internal.SchedulerName;
import org.nrsched.input.schema.Paths;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.ClassSummary;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.study.folder.Point;
import org.nrsched.study.scenario.Draft;

/** The figures that Sun and Moon report in their Tables I and IV, to set beside ours. */
final class PaperClaims {
  private static final List<String> PROPOSED = List.of("jade", "dase", "date");
  private static final List<String> LOSS_AGAINST_TYPE0 = List.of("0.9%", "2.8%", "2.5%");
  private static final List<String> GAIN_OVER_LEAP = List.of("9.9%", "8.9%", "11.0%");
  private static final Map<String, String> OPERATIONS =
      Map.of("jade", "1e4", "dase", "3e2", "date", "6e2", "leap", "8e4", "type0", "2e5");

  private static final String CITATION =
      "Shu Sun and Sungho Moon, \"Practical Scheduling Algorithms with Contiguous Resource"
          + " Allocation for Next-Generation Wireless Systems\", Tables I and IV.";

  /** These settings say how the study is run and shown; the paper gives no antenna gain. */
  private static final Pattern NOT_THE_CELL =
      Pattern.compile(
          "name|schedulers|metric|ues|seeds|firstSeed|maxSeeds|slots|durationS|warmupSlots|sweep.*|optimumEverySlots|mapSlots|radio.antennaGainDb");

  private static final int MAX_UES = 50;

  private PaperClaims() {}

  /** Returns whether a scenario has the paper's cell and traffic, so that its figures compare. */
  static boolean appliesTo(Scenario scenario) {
    return cell(scenario).equals(cell(Draft.preset("paper").bind()));
  }

  private static Map<String, String> cell(Scenario scenario) {
    Map<String, String> settings = Paths.flatten(scenario);
    settings.keySet().removeIf(NOT_THE_CELL.asMatchPredicate());
    return settings;
  }

  static String operations(SchedulerSummary scheduler) {
    return OPERATIONS.getOrDefault(
        Names.fold(SchedulerName.parse(scheduler.name(), "").allocator()), "-");
  }

  /** Returns the paper's comparison on one variant's points, if they have the schedulers for it. */
  static Optional<TextTable> throughput(List<Point> ofVariant) {
    List<Point> points = ofVariant.stream().filter(point -> point.ues() <= MAX_UES).toList();
    if (points.isEmpty() || !appliesTo(points.get(0).scenario())) {
      return Optional.empty();
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("largest goodput", "JADE", "DASE", "DATE"));
    addRows(rows, points, "type0", "loss against type 0", LOSS_AGAINST_TYPE0, -1);
    addRows(rows, points, "leap", "gain over LEAP", GAIN_OVER_LEAP, 1);
    String label = SweepAxis.label(points.get(0));
    return rows.size() == 1
        ? Optional.empty()
        : Optional.of(
            new TextTable(
                "The paper's comparison" + (label.isEmpty() ? "" : ", " + label),
                "The largest over this study's UE counts up to the paper's "
                    + MAX_UES
                    + ". It does not say whether its figures are for all traffic or for one class,"
                    + " so both are given. Source: "
                    + CITATION,
                rows));
  }

  private static void addRows(
      List<List<String>> rows,
      List<Point> points,
      String baseline,
      String what,
      List<String> theirs,
      int sign) {
    if (find(points.get(0), baseline).isEmpty()
        || PROPOSED.stream().allMatch(name -> find(points.get(0), name).isEmpty())) {
      return;
    }
    rows.add(Stream.concat(Stream.of(what + ": the paper"), theirs.stream()).toList());
    for (boolean anyClass : List.of(false, true)) {
      rows.add(
          Stream.concat(
                  Stream.of(what + (anyClass ? ": ours, any class" : ": ours, all traffic")),
                  PROPOSED.stream()
                      .map(name -> Words.percent(largest(points, name, baseline, sign, anyClass))))
              .toList());
    }
  }

  private static double largest(
      List<Point> points, String name, String baseline, int sign, boolean anyClass) {
    DoubleStream.Builder gains = DoubleStream.builder();
    for (Point point : points) {
      List<ClassSummary> own = find(point, name).map(SchedulerSummary::classes).orElse(List.of());
      List<ClassSummary> others = find(point, baseline).orElseThrow().classes();
      for (int i = anyClass ? 0 : others.size() - 1; i < own.size(); i++) {
        // Adding 0 turns -0 into 0.
        gains.add(0.0 + sign * (own.get(i).goodputMbps() / others.get(i).goodputMbps() - 1));
      }
    }
    return gains.build().filter(Double::isFinite).max().orElse(Double.NaN);
  }

  private static Optional<SchedulerSummary> find(Point point, String allocator) {
    return point.schedulers().stream()
        .filter(
            scheduler -> {
              SchedulerName name = SchedulerName.parse(scheduler.name(), point.scenario().metric());
              return name.uses(allocator) && Names.fold(name.metric()).equals("mlwdf");
            })
        .findFirst();
  }
}
