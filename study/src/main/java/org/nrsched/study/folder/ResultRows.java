package org.nrsched.study.folder;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.nrsched.core.control.SearchSpace;
import org.nrsched.core.internal.Names;
import org.nrsched.sim.stats.ClassSummary;
import org.nrsched.sim.stats.ControlFigures;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.Diagnosis;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Estimate;
import org.nrsched.sim.stats.Figures;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.sim.stats.Tally;
import org.nrsched.sim.stats.Timeline;

/** The rows of a study's CSV files, each by column. Their column names are public interface. */
public final class ResultRows {
  private interface RunVisitor {
    void visit(Point point, DropResult drop, int scheduler);
  }

  private ResultRows() {}

  public static void summary(StoredStudy results, Consumer<Map<String, String>> out) {
    summary(results.points(), out);
  }

  public static void summary(List<Point> points, Consumer<Map<String, String>> out) {
    Rows rows = new Rows(out);
    for (Point point : points) {
      for (SchedulerSummary scheduler : point.schedulers()) {
        for (ClassSummary summary : scheduler.classes()) {
          Optional<ClassSummary.Verdict> verdict = summary.verdict();
          rows.text("scheduler", scheduler.name())
              .count("ues", point.ues())
              .text("class", summary.name());
          figures(rows, summary)
              .count("seeds", summary.seeds())
              .number("jain_index", summary.jainIndex())
              .interval("goodput_mbps", summary.goodput())
              .interval("loss_rate", summary.loss())
              .interval("satisfied_share", summary.satisfied())
              .interval("rb_use", summary.rbUseOverSeeds())
              .number("loss_target", summary.lossTarget())
              .text("loss_verdict", verdict.map(Names::keyword).orElse(""))
              .text(
                  "enough_packets",
                  verdict.isEmpty() ? "" : Boolean.toString(summary.hasEnoughPackets()));
          wholeCell(rows, scheduler, summary.equals(scheduler.all()))
              .count("seeds_with_loss", summary.seedsWithLoss())
              .text(
                  "loss_interval_reliable",
                  Double.isNaN(summary.lossRate())
                      ? ""
                      : Boolean.toString(summary.isLossIntervalReliable()))
              .text("steady", summary.steady().map(String::valueOf).orElse(""))
              .count("cells", summary.cells());
          control(limit(radio(rows, summary), summary), summary).end(point);
        }
      }
    }
  }

  public static void ues(
      StoredStudy results, StudyFolder folder, Consumer<Map<String, String>> out) {
    Rows rows = new Rows(out);
    eachRun(
        results,
        folder,
        (point, drop, scheduler) -> {
          for (int ue = 0; ue < drop.ues().size(); ue++) {
            DropResult.Place place = drop.ues().get(ue);
            DropResult.Location location = place.location();
            for (DropResult.FlowOutcome flow : drop.flows(point.scenario(), scheduler, ue, null)) {
              Figures figures =
                  Figures.ofClass(point.scenario(), drop, scheduler, flow.traffic(), ue).inCell();
              run(rows, point, drop, scheduler)
                  .text("ue", "ue" + ue)
                  .text("class", flow.traffic().name())
                  .number("distance_m", place.distanceM())
                  .number("snr_db", place.snrDb());
              figures(rows, figures)
                  .location(location)
                  .number("geometry_db", location == null ? Double.NaN : location.geometryDb());
              control(radio(rows, figures), figures).end(point);
            }
          }
        });
  }

  public static void cells(
      StoredStudy results, StudyFolder folder, Consumer<Map<String, String>> out) {
    Rows rows = new Rows(out);
    eachRun(
        results,
        folder,
        (point, drop, scheduler) -> {
          List<DropResult.Cell> cells = drop.network() == null ? List.of() : drop.network().cells();
          for (int index = 0; index < cells.size(); index++) {
            DropResult.Cell cell = cells.get(index);
            int[] ues = drop.uesOf(index);
            Figures figures = Figures.of(point.scenario(), drop, scheduler, ues).inCell();
            run(rows, point, drop, scheduler)
                .count("cell", index)
                .text("cell_name", cell.name())
                .coordinate("x_m", cell.xM())
                .coordinate("y_m", cell.yM())
                .number("bearing_deg", cell.bearingDeg())
                .count("attached_ues", ues.length);
            control(radio(figures(rows, figures), figures), figures).end(point);
          }
        });
  }

  public static void timeline(StoredStudy results, Consumer<Map<String, String>> out) {
    Rows rows = new Rows(out);
    for (Point point : results.points()) {
      for (SchedulerSummary scheduler : point.schedulers()) {
        for (Timeline.Bin bin : scheduler.timeline()) {
          rows.text("scheduler", scheduler.name())
              .count("ues", point.ues())
              .number("time_s", bin.timeS())
              .text("counted", Boolean.toString(bin.counted()))
              .number("goodput_mbps", bin.goodputMbps())
              .number("backlog_kbit", bin.backlogKbit())
              .end(point);
        }
      }
    }
  }

  /** Gives each scheduler's lead over each other one, paired by seed. */
  public static void differences(StoredStudy results, Consumer<Map<String, String>> out) {
    Rows rows = new Rows(out);
    for (Point point : results.points()) {
      for (SchedulerSummary scheduler : point.schedulers()) {
        for (SchedulerSummary baseline : point.schedulers()) {
          if (!baseline.equals(scheduler)) {
            rows.text("scheduler", scheduler.name())
                .text("baseline", baseline.name())
                .count("ues", point.ues())
                .estimate("goodput_mbps", scheduler.all().goodputOver(baseline.all()))
                .estimate("satisfied_share", scheduler.all().satisfiedOver(baseline.all()))
                .end(point);
          }
        }
      }
    }
  }

  public static void capacity(StoredStudy results, Consumer<Map<String, String>> out) {
    Rows rows = new Rows(out);
    for (List<Point> points : results.byVariant()) {
      List<Estimate> capacities = results.capacities(points);
      for (int i = 0; i < capacities.size(); i++) {
        Estimate capacity = capacities.get(i);
        rows.text("scheduler", results.scenario().schedulers().get(i))
            .number("capacity_ues", capacity.value())
            .interval("capacity_ues", capacity)
            .number("satisfied_share_target", requireNonNull(results.manifest().satisfiedShare()))
            .count("largest_ues_tried", points.get(points.size() - 1).ues())
            .count("seeds", points.get(0).seeds())
            .count("slots", points.get(0).scenario().countedSlots())
            .count("warmup_slots", points.get(0).scenario().warmupSlots())
            .text("settled", Boolean.toString(results.manifest().curves(points).isSettled(i)))
            .end(points.get(0));
      }
    }
  }

  private static void eachRun(StoredStudy results, StudyFolder folder, RunVisitor visitor) {
    for (Point point : results.points()) {
      for (int i = 0; i < point.seeds(); i++) {
        DropResult drop = folder.readDrop(point, point.scenario().firstSeed() + i);
        for (int scheduler = 0; scheduler < drop.runs().size(); scheduler++) {
          visitor.visit(point, drop, scheduler);
        }
      }
    }
  }

  private static Rows run(Rows rows, Point point, DropResult drop, int scheduler) {
    return rows.text("scheduler", point.scenario().schedulers().get(scheduler))
        .count("ues", point.ues())
        .count("seed", drop.seed());
  }

  private static Rows limit(Rows rows, ClassSummary summary) {
    Diagnosis diagnosis = summary.diagnosis();
    return rows.text(
            "limit", summary.hasUes() ? diagnosis.limit().map(String::valueOf).orElse("") : "")
        .text("limit_evidence", summary.hasUes() ? diagnosis.evidence().toString() : "");
  }

  private static Rows control(Rows rows, Figures figures) {
    Optional<ControlFigures> control = figures.control();
    rows.number("dci_bits", control.map(ControlFigures::dciBits).orElse(Double.NaN))
        .number("cce_use", control.map(ControlFigures::cceUse).orElse(Double.NaN))
        .number("blocking_rate", control.map(ControlFigures::blockingRate).orElse(Double.NaN))
        .number("missed_dci_rate", control.map(ControlFigures::missedDciRate).orElse(Double.NaN));
    for (int level : SearchSpace.LEVELS) {
      rows.number(
          "level_" + level + "_share",
          control.map(each -> each.levelShare(level)).orElse(Double.NaN));
    }
    return rows;
  }

  private static Rows radio(Rows rows, Figures figures) {
    return rows.number("sinr_db", figures.sinrDb())
        .number("spectral_efficiency", figures.spectralEfficiency())
        .number("throughput_p5_mbps", figures.throughputsMbps().quantile(0.05))
        .number("throughput_p50_mbps", figures.throughputsMbps().quantile(0.5))
        .number("throughput_p95_mbps", figures.throughputsMbps().quantile(0.95))
        .number("guarantee_met_share", figures.guaranteeMetShare())
        .number("decoded_mbps", figures.decodedMbps());
  }

  private static Rows figures(Rows rows, Figures figures) {
    Tally tally = figures.tally();
    return rows.number("offered_mbps", figures.offeredMbps())
        .number("goodput_mbps", figures.goodputMbps())
        .count("packets_arrived", tally.get(Counter.PACKETS_ARRIVED))
        .count("packets_delivered", tally.get(Counter.PACKETS_DELIVERED))
        .count("packets_lost", tally.packetsLost())
        .count("packets_pending", tally.get(Counter.PACKETS_PENDING))
        .number("loss_rate", figures.lossRate())
        .number("satisfied_share", figures.satisfiedShare())
        .number("rb_use", figures.rbUse())
        .number("delay_p50_ms", figures.delayMs(0.5))
        .number("delay_p95_ms", figures.delayMs(0.95))
        .number("delay_p99_ms", figures.delayMs(0.99))
        .number("delay_p999_ms", figures.delayMs(0.999))
        .count("lost_channel", tally.get(Counter.LOST_CHANNEL))
        .count("lost_contention", tally.get(Counter.LOST_CONTENTION))
        .count("lost_block_errors", tally.get(Counter.LOST_BLOCK_ERRORS))
        .number("initial_bler", figures.initialBler())
        .number("residual_bler", figures.residualBler())
        .number("grants_per_slot", figures.grantsPerSlot())
        .number("dci_frequency_bits_per_grant", figures.frequencyBitsPerGrant());
  }

  /** The scheduler's work belongs to no traffic class, so only the row {@code all} has it. */
  private static Rows wholeCell(Rows rows, SchedulerSummary scheduler, boolean isAll) {
    DropResult.Work work = isAll ? scheduler.work() : DropResult.Work.NONE;
    DropResult.OptimumShare optimum = isAll ? scheduler.optimum() : DropResult.OptimumShare.NONE;
    double slots = (double) work.slots();
    return rows.number("waiting_ues_per_slot", work.waitingUes() / slots)
        .number("tbs_calculations_per_slot", work.tbs() / slots)
        .number("metric_calculations_per_slot", work.metric() / slots)
        .number("rb_amount_calculations_per_slot", work.rbAmount() / slots)
        .number("optimum_share", optimum.sum() / optimum.slots())
        .text("optimum_slots", optimum.slots() == 0 ? "" : Long.toString(optimum.slots()))
        .text(
            "optimum_slots_proven",
            optimum.slots() == 0 ? "" : Long.toString(optimum.provenSlots()));
  }
}
