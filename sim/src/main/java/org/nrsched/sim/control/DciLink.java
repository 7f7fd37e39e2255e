package org.nrsched.sim.control;

import java.util.ArrayDeque;
import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;
import org.nrsched.radio.control.ControlLink;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.grid.Dci;
import org.nrsched.sim.deployment.PacketSource;
import org.nrsched.sim.mac.CsiFeed;
import org.nrsched.sim.mac.UeContext;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;

/**
 * Link adaptation for one UE's DCIs. The aggregation level is the lowest that meets a target for
 * missed DCIs, by the UE's latest report and an outer loop.
 */
final class DciLink {
  /** The target of a UE whose packets can afford a retransmission, as in TS 38.101-4's tests. */
  private static final double LOOSEST_TARGET = 0.01;

  private static final double STEP_DB = 1;
  private static final double MIN_OFFSET_DB = -15;
  private static final double MAX_OFFSET_DB = 5;

  /**
   * After this many misses in a row at the highest level, the gNB leaves the UE alone for a while.
   */
  private static final int MISSES_BEFORE_PAUSE = 4;

  /** The pause doubles with each further miss, up to the longest. */
  private static final int FIRST_PAUSE_SLOTS = 8;

  private static final int LONGEST_PAUSE_SLOTS = 256;

  final CsiFeed reports;
  final ControlLink channel;
  final int rnti;

  private final AggregationLevels levels;
  private final ControlCqi cqi;
  private final double missTarget;
  private final double sigmas;

  /** The slots in which the gNB will find that a DCI was missed. */
  private final ArrayDeque<Integer> missesDue = new ArrayDeque<>();

  private @Nullable Report rated;
  private double ratedDb;
  private double offsetDb;
  private int missesInARow;
  private int pauseSlots;
  private int pauseStartSlot;

  DciLink(
      Scenario scenario,
      UeContext context,
      CsiFeed reports,
      AggregationLevels levels,
      ControlCqi cqi) {

    this.reports = reports;
    this.levels = levels;
    this.cqi = cqi;
    channel = reports.controlLink();
    rnti = context.terminal.streams.rnti();
    missTarget = missTarget(scenario, context.terminal.sources);
    sigmas = NormalDistribution.of(0, 1).inverseSurvivalProbability(missTarget);
  }

  /** Returns the index of the UE's level in {@link AggregationLevels}, for a DCI in a slot. */
  @SuppressWarnings("ReferenceEquality") // Each report is one object.
  int levelIndex(int dciSlot) {
    while (!missesDue.isEmpty() && missesDue.getFirst() <= dciSlot) {
      missesDue.removeFirst();
      offsetDb = Math.max(MIN_OFFSET_DB, offsetDb - STEP_DB * (1 - missTarget));
    }
    if (rated != reports.report()) {
      rated = reports.report();
      ratedDb = cqi.sinrDb(rated, sigmas);
    }
    return levels.lowestFor(ratedDb + offsetDb);
  }

  /** Returns whether the UE seems out of reach, so that a DCI for it would only block others. */
  boolean isPaused(int dciSlot) {
    return pauseSlots > 0 && dciSlot >= pauseStartSlot && dciSlot < pauseStartSlot + pauseSlots;
  }

  /** The outer loop rests where no further level could follow it. */
  void learn(Dci dci, boolean isMissed, int feedbackSlot) {
    int level = dci.level();
    missesInARow = isMissed && levels.isLastResort(level) ? missesInARow + 1 : 0;
    if (missesInARow < MISSES_BEFORE_PAUSE) {
      pauseSlots = 0;
    } else {
      // A pause that is about to begin is not put off by the misses that are still under way.
      boolean isDue = pauseSlots > 0 && dci.slot() < pauseStartSlot;
      pauseStartSlot = isDue ? pauseStartSlot : feedbackSlot;
      pauseSlots = Math.min(LONGEST_PAUSE_SLOTS, Math.max(FIRST_PAUSE_SLOTS, 2 * pauseSlots));
    }
    if (isMissed && level < levels.levels[levels.levels.length - 1]) {
      missesDue.add(feedbackSlot);
    } else if (!isMissed && level > levels.levels[0]) {
      offsetDb = Math.min(MAX_OFFSET_DB, offsetDb + STEP_DB * missTarget);
    }
  }

  /**
   * Returns δ^(1/n) / 2 for the strictest flow, at most 1%. Here n counts the HARQ round trips in
   * half of the delay budget, since waiting and block errors need the other half.
   */
  private static double missTarget(Scenario scenario, List<PacketSource> flows) {
    int roundTripSlots = new Frame(scenario).longestRoundTripSlots();
    int most = scenario.link().harq() == null ? 1 : scenario.link().maxTransmissions();
    double target = LOOSEST_TARGET;
    for (PacketSource flow : flows) {
      int chances = Math.min(most, 1 + flow.budgetSlots / 2 / roundTripSlots);
      target = Math.min(target, Math.pow(flow.traffic.lossTarget(), 1.0 / chances) / 2);
    }
    return target;
  }
}
