package org.nrsched.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.ClassSummary;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.sim.stats.Tally;
import org.nrsched.study.folder.Point;

/**
 * What limits a cell under one scheduler.
 *
 * @param cause traffic, coverage, block errors, grants or RBs
 * @param evidence the figures that show it, as the rest of a sentence
 */
record Bottleneck(String cause, String evidence) {
  private static final double NEGLIGIBLE_LOSS = 0.002;
  private static final double FULL = 0.9;

  /** Judges a point by the scheduler with the most goodput. */
  static Bottleneck of(Point point) {
    return of(
        point.scenario(),
        Collections.max(
            point.schedulers(),
            Comparator.comparingDouble(scheduler -> scheduler.all().goodputMbps())));
  }

  static Bottleneck of(Scenario scenario, SchedulerSummary best) {
    ClassSummary all = best.all();
    String use = Words.percent(all.rbUse()) + " of the RBs";
    boolean isSaturated =
        best.isUnsteady()
            || scenario.traffic().stream()
                .anyMatch(traffic -> traffic.isFullBuffer() && traffic.maxMbps() == null);
    boolean losesPackets = all.lossRate() > NEGLIGIBLE_LOSS || all.satisfiedShare() < 1;
    if (!isSaturated && !losesPackets) {
      return new Bottleneck("traffic", best.name() + " carries what is offered on " + use);
    }
    Tally tally = all.tally();
    long channel = tally.get(Counter.LOST_CHANNEL);
    long errors = tally.get(Counter.LOST_BLOCK_ERRORS);
    long contention = tally.get(Counter.LOST_CONTENTION);
    if (losesPackets && channel > Math.max(errors, contention)) {
      return new Bottleneck(
          "coverage",
          "%s of the packets that %s loses would be lost with the whole band for their UE. A wider band has less power on each RB, and a UE at CQI 0 gets nothing"
              .formatted(Words.percent((double) channel / tally.packetsLost()), best.name()));
    }
    if (losesPackets && errors > contention) {
      return new Bottleneck(
          "block errors",
          "they cause %s of the losses of %s"
              .formatted(Words.percent((double) errors / tally.packetsLost()), best.name()));
    }
    if (all.rbUse() >= FULL) {
      return new Bottleneck("RBs", best.name() + " uses " + use);
    }
    double grants = all.grantsPerSlot() / all.cells() / dataShare(scenario);
    if (grants >= FULL * scenario.limits().maxGrants()) {
      return new Bottleneck(
          "grants",
          "%s makes %s of the %d that a slot allows, on %s"
              .formatted(best.name(), Words.fixed(grants, 1), scenario.limits().maxGrants(), use));
    }
    return losesPackets
        ? new Bottleneck(
            "RBs",
            "they run out in bursts%s, though %s uses %s on average"
                .formatted(all.cells() > 1 ? " or in the busiest cells" : "", best.name(), use))
        : new Bottleneck(
            "coverage", "data are waiting, yet " + best.name() + " can use only " + use);
  }

  /** Returns such as "RBs are the limit". */
  String clause() {
    return cause + (cause.endsWith("s") ? " are" : " is") + " the limit";
  }

  String sentence() {
    return Words.capitalised(clause()) + ": " + evidence + ".";
  }

  private static double dataShare(Scenario scenario) {
    Frame frame = new Frame(scenario);
    return IntStream.range(0, frame.periodSlots())
        .map(slot -> frame.dataResPerRb(slot) > 0 ? 1 : 0)
        .average()
        .orElseThrow();
  }
}
