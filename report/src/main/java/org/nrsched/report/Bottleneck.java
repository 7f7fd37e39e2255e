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
 * Says what limits a cell under its best scheduler: traffic, coverage, block errors, grants or RBs.
 */
final class Bottleneck {
  private static final double NEGLIGIBLE_LOSS = 0.002;
  private static final double FULL = 0.9;

  private Bottleneck() {}

  static String of(Point point) {
    SchedulerSummary best =
        Collections.max(
            point.schedulers(),
            Comparator.comparingDouble(scheduler -> scheduler.all().goodputMbps()));
    ClassSummary all = best.all();
    Scenario scenario = point.scenario();
    String use = Words.percent(all.rbUse()) + " of the RBs";
    boolean isSaturated =
        best.isUnsteady()
            || scenario.traffic().stream()
                .anyMatch(traffic -> traffic.isFullBuffer() && traffic.maxMbps() == null);
    boolean losesPackets = all.lossRate() > NEGLIGIBLE_LOSS || all.satisfiedShare() < 1;
    if (!isSaturated && !losesPackets) {
      return "Traffic is the limit: " + best.name() + " carries what is offered on " + use + ".";
    }
    Tally tally = all.tally();
    long channel = tally.get(Counter.LOST_CHANNEL);
    long errors = tally.get(Counter.LOST_BLOCK_ERRORS);
    long contention = tally.get(Counter.LOST_CONTENTION);
    if (losesPackets && channel > Math.max(errors, contention)) {
      return "Coverage is the limit: %s of the packets that %s loses would be lost with the whole band for their UE. A wider band has less power on each RB, and a UE at CQI 0 gets nothing."
          .formatted(Words.percent((double) channel / tally.packetsLost()), best.name());
    }
    if (losesPackets && errors > contention) {
      return "Block errors are the limit: they cause %s of the losses of %s."
          .formatted(Words.percent((double) errors / tally.packetsLost()), best.name());
    }
    if (all.rbUse() >= FULL) {
      return "RBs are the limit: " + best.name() + " uses " + use + ".";
    }
    double grants = all.grantsPerSlot() / all.cells() / dataShare(scenario);
    if (grants >= FULL * scenario.limits().maxGrants()) {
      return "Grants are the limit: %s makes %s of the %d that a slot allows, on %s."
          .formatted(best.name(), Words.fixed(grants, 1), scenario.limits().maxGrants(), use);
    }
    return losesPackets
        ? "RBs are the limit in bursts"
            + (all.cells() > 1 ? " or in the busiest cells" : "")
            + ": "
            + best.name()
            + " uses "
            + use
            + " on average."
        : "Coverage is the limit: data are waiting, yet "
            + best.name()
            + " can use only "
            + use
            + ".";
  }

  private static double dataShare(Scenario scenario) {
    Frame frame = new Frame(scenario);
    return IntStream.range(0, frame.periodSlots())
        .map(slot -> frame.dataResPerRb(slot) > 0 ? 1 : 0)
        .average()
        .orElseThrow();
  }
}
