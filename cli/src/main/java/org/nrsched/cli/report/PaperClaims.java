package org.nrsched.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nrsched.cli.study.Point;
import org.nrsched.core.internal.Names;
import org.nrsched.sim.stats.ClassSummary;
import org.nrsched.sim.stats.SchedulerSummary;

/** The figures that Sun and Moon report in their Tables I and IV, to set beside ours. */
final class PaperClaims {
  private static final List<String> PROPOSED = List.of("jade", "dase", "date");
  private static final List<String> LOSS_AGAINST_TYPE0 = List.of("0.9%", "2.8%", "2.5%");
  private static final List<String> GAIN_OVER_LEAP = List.of("9.9%", "8.9%", "11.0%");
  private static final Map<String, String> OPERATIONS =
      Map.of("jade", "1e4", "dase", "3e2", "date", "6e2", "leap", "8e4", "type0", "2e5");

  private PaperClaims() {}

  static String operations(SchedulerSummary scheduler) {
    return OPERATIONS.getOrDefault(Names.fold(scheduler.name().split(":", -1)[0]), "-");
  }

  /** Returns the paper's comparison on one variant's points, if they have the schedulers for it. */
  static Optional<TextTable> throughput(List<Point> points) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("largest goodput", "JADE", "DASE", "DATE"));
    addRows(rows, points, "type0", "loss against type 0", LOSS_AGAINST_TYPE0, -1);
    addRows(rows, points, "leap", "gain over LEAP", GAIN_OVER_LEAP, 1);
    String label = points.get(0).variant().label();
    return rows.size() == 1
        ? Optional.empty()
        : Optional.of(
            new TextTable(
                "The paper's comparison" + (label.isEmpty() ? "" : ", " + label),
                "The largest over this study's UE counts. The paper does not say whether its"
                    + " figures are for all traffic or for one class, so both are given.",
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
    return points.stream()
        .flatMapToDouble(
            point ->
                find(point, name).stream()
                    .flatMapToDouble(
                        own -> {
                          List<ClassSummary> others = find(point, baseline).orElseThrow().classes();
                          return IntStream.range(anyClass ? 0 : others.size() - 1, others.size())
                              .mapToDouble(
                                  i ->
                                      0.0
                                          + sign
                                              * (own.classes().get(i).goodputMbps()
                                                      / others.get(i).goodputMbps()
                                                  - 1));
                        }))
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  private static Optional<SchedulerSummary> find(Point point, String allocator) {
    return point.schedulers().stream()
        .filter(
            scheduler -> {
              String name =
                  scheduler.name().contains(":")
                      ? scheduler.name()
                      : scheduler.name() + ":" + point.scenario().metric();
              return Names.fold(name).equals(allocator + ":mlwdf");
            })
        .findFirst();
  }
}
