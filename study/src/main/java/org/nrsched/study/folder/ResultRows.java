package org.nrsched.study.folder;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.ClassSummary;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Estimate;
import org.nrsched.sim.stats.Figures;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.sim.stats.Tally;
import org.nrsched.study.input.Numbers;

/** The rows of a study's CSV files, each by column. Their column names are public interface. */
public final class ResultRows {
  private ResultRows() {}

  public static void summary(StoredStudy results, Consumer<Map<String, String>> out) {
    Rows rows = new Rows(out);
    for (Point point : results.points()) {
      for (SchedulerSummary scheduler : point.schedulers()) {
        for (ClassSummary summary : scheduler.classes()) {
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
              .text(
                  "loss_verdict",
                  summary
                      .verdict()
                      .map(verdict -> verdict.name().toLowerCase(Locale.ROOT))
                      .orElse(""))
              .text(
                  "enough_packets",
                  summary
                      .verdict()
                      .map(verdict -> Boolean.toString(summary.hasEnoughPackets()))
                      .orElse(""));
          wholeCell(rows, scheduler, summary.equals(scheduler.all()))
              .count("seeds_with_loss", summary.seedsWithLoss())
              .text(
                  "loss_interval_reliable",
                  Double.isNaN(summary.lossRate())
                      ? ""
                      : Boolean.toString(summary.isLossIntervalReliable()))
              .text("steady", summary.steady().map(String::valueOf).orElse(""))
              .end(point);
        }
      }
    }
  }

  public static void ues(
      StoredStudy results, StudyFolder folder, Consumer<Map<String, String>> out) {
    Rows rows = new Rows(out);
    for (Point point : results.points()) {
      Scenario scenario = point.scenario();
      for (int seed = scenario.firstSeed(); seed < scenario.firstSeed() + point.seeds(); seed++) {
        DropResult drop = folder.readDrop(point, seed);
        for (int scheduler = 0; scheduler < drop.runs().size(); scheduler++) {
          for (int ue = 0; ue < point.ues(); ue++) {
            DropResult.Place place = drop.ues().get(ue);
            rows.text("scheduler", scenario.schedulers().get(scheduler))
                .count("ues", point.ues())
                .count("seed", seed)
                .text("ue", "ue" + ue)
                .text("class", scenario.traffic().get(place.trafficClass()).name())
                .number("distance_m", place.distanceM())
                .number("snr_db", place.snrDb());
            figures(rows, Figures.of(scenario, drop, scheduler, ue)).end(point);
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

  /** These belong to no class, so only the row for all has them. */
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

  /** Builds rows with each value beside its column, so that the two cannot drift apart. */
  private static final class Rows {
    private final Consumer<Map<String, String>> out;
    private Map<String, String> cells = new LinkedHashMap<>();

    Rows(Consumer<Map<String, String>> out) {
      this.out = out;
    }

    Rows text(String column, String text) {
      cells.put(column, text);
      return this;
    }

    Rows count(String column, long value) {
      cells.put(column, Long.toString(value));
      return this;
    }

    Rows number(String column, double value) {
      cells.put(column, Numbers.rounded(value));
      return this;
    }

    Rows interval(String column, Estimate estimate) {
      return number(column + "_low", Math.max(0, estimate.low()))
          .number(column + "_high", estimate.high());
    }

    void end(Point point) {
      for (int i = 0; i < point.variant().values().size(); i++) {
        text(point.scenario().sweep().get(i).setting(), point.variant().values().get(i));
      }
      out.accept(cells);
      cells = new LinkedHashMap<>();
    }
  }
}
