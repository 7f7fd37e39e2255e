package org.nrsched.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.ClassSummary;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Estimate;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.StoredStudy;

/** The tables of a study. */
final class Tables {
  private static final String FEW_SEEDS =
      "A loss in fewer than "
          + Estimate.RELIABLE_SEEDS_WITH_HITS
          + " seeds is marked so: its interval, like the bound on no loss, can be too low, since"
          + " other seeds may place UEs worse.";

  private Tables() {}

  static TextTable comparison(Point point) {
    Map<String, Function<SchedulerSummary, String>> columns = new LinkedHashMap<>();
    columns.put("goodput Mb/s", scheduler -> Words.plusMinus(scheduler.all().goodput()));
    columns.put("loss", scheduler -> loss(scheduler.all()));
    columns.put("satisfied", scheduler -> Words.percent(scheduler.all().satisfiedShare()));
    columns.put("RB use", scheduler -> Words.percent(scheduler.all().rbUse()));
    columns.put("DCI bits", scheduler -> Words.fixed(scheduler.all().frequencyBitsPerGrant(), 0));
    if (point.scenario().link().model() == Link.Model.HARQ) {
      columns.put("first BLER", scheduler -> Words.percent(scheduler.all().initialBler()));
    }
    if (point.schedulers().stream().anyMatch(SchedulerSummary::isUnsteady)) {
      columns.put("queues", scheduler -> scheduler.isUnsteady() ? "growing" : "steady");
    }
    if (point.scenario().optimumEverySlots() > 0) {
      columns.put(
          "of optimum",
          scheduler -> Words.percent(scheduler.optimum().sum() / scheduler.optimum().slots()));
    }
    String offered =
        point.scenario().traffic().stream().anyMatch(TrafficClass::isFullBuffer)
            ? ""
            : ", "
                + Words.fixed(point.schedulers().get(0).all().offeredMbps(), 1)
                + " Mb/s offered";
    return bySchedulers(
        point,
        SweepAxis.fullLabel(point) + offered + ", " + Words.count(point.seeds(), "seed"),
        "Intervals are 95% over seeds. DCI bits are the frequency field of one grant. " + FEW_SEEDS,
        columns);
  }

  static TextTable radio(Point point) {
    Map<String, Function<SchedulerSummary, String>> columns = new LinkedHashMap<>();
    columns.put(
        "bit/s/Hz a cell", scheduler -> Words.fixed(scheduler.all().spectralEfficiency(), 2));
    columns.put(
        "median SINR dB", scheduler -> Words.fixed(scheduler.all().sinrsDb().quantile(0.5), 1));
    for (int percent : new int[] {5, 50, 95}) {
      columns.put(
          (percent == 5 ? "UE Mb/s: " : "") + percent + "%",
          scheduler -> Words.amount(scheduler.all().throughputsMbps().quantile(percent / 100.0)));
    }
    return bySchedulers(
        point,
        "Efficiency and user throughput in "
            + Words.count(point.schedulers().get(0).all().cells(), "cell"),
        "A UE's SINR is the mean for a layer of its blocks, after the receiver. Its throughput is"
            + " its goodput, or for ftp3 each file's.",
        columns);
  }

  static TextTable lossTargets(Point point) {
    Map<String, Function<SchedulerSummary, String>> columns = new LinkedHashMap<>();
    List<ClassSummary> classes = point.schedulers().get(0).classes();
    for (int i = 0; i < classes.size(); i++) {
      int index = i;
      if (classes.get(i).verdict().isPresent()) {
        columns.put(
            classes.get(i).name() + ", target " + Words.scientific(classes.get(i).lossTarget()),
            scheduler -> verdict(scheduler.classes().get(index)));
      }
    }
    return bySchedulers(
        point,
        "Loss targets",
        "A loss of zero is shown as its upper bound. With too few packets, even no loss could not"
            + " confirm the target; set maxSeeds to add seeds until it can. "
            + FEW_SEEDS
            + RareLosses.caveat(List.of(point)).map(text -> " " + text).orElse(""),
        columns);
  }

  static TextTable limits(Point point) {
    Map<String, Function<SchedulerSummary, String>> columns = new LinkedHashMap<>();
    List<ClassSummary> classes = point.schedulers().get(0).classes();
    for (int i = 0; i < classes.size(); i++) {
      int index = i;
      if (classes.get(i).hasUes()) {
        columns.put(
            classes.get(i).name(),
            scheduler -> Bottleneck.brief(scheduler.classes().get(index).diagnosis()));
      }
    }
    return bySchedulers(
        point,
        "What limits each class",
        "The cause comes from counting, in each slot, why data had to wait. Traffic means that the"
            + " class gets what it asks for.",
        columns);
  }

  static TextTable operations(Point point) {
    Map<String, Function<SchedulerSummary, String>> columns = new LinkedHashMap<>();
    columns.put("waiting UEs", scheduler -> perSlot(scheduler, DropResult.Work::waitingUes, 1));
    columns.put("TBS", scheduler -> perSlot(scheduler, DropResult.Work::tbs, 0));
    columns.put("metric", scheduler -> perSlot(scheduler, DropResult.Work::metric, 0));
    columns.put("RB amount", scheduler -> perSlot(scheduler, DropResult.Work::rbAmount, 0));
    String note = "Ours count the work really done, after pruning.";
    if (PaperClaims.appliesTo(point.scenario())) {
      columns.put("paper's sum", PaperClaims::operations);
      note += " Sun and Moon's are estimates for 30 waiting UEs that need 10 of 270 RBs each.";
    }
    return bySchedulers(point, "Calculations in a slot", note, columns);
  }

  static TextTable capacity(StoredStudy results, List<Point> points) {
    List<Estimate> capacities = results.capacities(points);
    Point last = points.get(points.size() - 1);
    String label = SweepAxis.label(last);
    return bySchedulers(
        last,
        "Capacity with "
            + Words.percent(requireNonNull(results.manifest().satisfiedShare()))
            + " of UEs satisfied"
            + (label.isEmpty() ? "" : ", " + label),
        "The interval comes from resampling the seeds.",
        Map.of(
            "UEs (95% interval)",
            scheduler ->
                Words.capacity(capacities.get(last.schedulers().indexOf(scheduler)), last.ues())));
  }

  static TextTable bySchedulers(
      Point point,
      String title,
      String note,
      Map<String, Function<SchedulerSummary, String>> columns) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("scheduler"), columns.keySet().stream()).toList());
    for (SchedulerSummary scheduler : point.schedulers()) {
      rows.add(
          Stream.concat(
                  Stream.of(scheduler.name()),
                  columns.values().stream().map(cell -> cell.apply(scheduler)))
              .toList());
    }
    return new TextTable(title, note, rows);
  }

  private static String loss(ClassSummary summary) {
    int seeds = summary.seedsWithLoss();
    return Words.loss(summary.loss())
        + (seeds == 0 || summary.isLossIntervalReliable()
            ? ""
            : " in " + Words.count(seeds, "seed"));
  }

  private static String verdict(ClassSummary summary) {
    return loss(summary)
        + ", "
        + switch (summary.verdict().orElseThrow()) {
          case CONFIRMED -> "met";
          case REFUTED -> "missed";
          case OPEN ->
              summary.hasEnoughPackets() || summary.lossRate() > 0
                  ? "undecided"
                  : "too few packets";
        };
  }

  private static String perSlot(
      SchedulerSummary scheduler, ToLongFunction<DropResult.Work> count, int decimals) {
    return Words.fixed(
        (double) count.applyAsLong(scheduler.work()) / scheduler.work().slots(), decimals);
  }
}
