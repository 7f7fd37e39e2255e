package org.nrsched.benchmarks;

import java.util.SplittableRandom;
import org.nrsched.core.Grid;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.input.text.YamlText;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.grid.LinkDirection;
import org.nrsched.sim.deployment.Deployment;
import org.nrsched.sim.deployment.Streams;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.study.scenario.Draft;

/** Scenarios and slots to measure on, from seeds that nothing was tuned on. */
final class Workloads {
  static final int SEED = 1;

  private Workloads() {}

  /** Returns the preset {@code paper} with changes, each "path=value". */
  static Scenario paper(String... changes) {
    Draft draft = Draft.preset("paper");
    for (String change : changes) {
      String[] pair = change.split("=", 2);
      draft = draft.with(pair[0], YamlText.parseValue(change, pair[1]));
    }
    return draft.bind();
  }

  /**
   * Returns slots on the paper's channel in which every UE waits with one to three of its packets.
   */
  static Slot[] allWaiting(int ues, int count) {
    Scenario scenario = paper("slots=1");
    Grid grid = scenario.grid();
    Deployment deployment = new Deployment(scenario, Traces.NONE);
    UeChannel.Factory channels = deployment.channels(1);
    SplittableRandom random = new SplittableRandom(SEED);
    Slot[] slots = new Slot[count];
    for (int i = 0; i < count; i++) {
      slots[i] = new Slot(grid);
      for (int ue = 0; ue < ues; ue++) {
        Streams streams = new Streams(SEED + i, ue);
        Report report =
            channels
                .create(deployment.placements(SEED + i).apply(ue).attachment(), streams)
                .measure(0, null, Air.silent(LinkDirection.DOWNLINK, 1));
        TrafficClass traffic = scenario.traffic().get(scenario.classOf(ue));
        slots[i].add(
            new Ue("ue" + ue)
                .rank(report.rank())
                .cqi(report.cqi(), 0, report.cqi().length)
                .payloadBits(traffic.meanPacketBits() * random.nextLong(1, 4))
                .holDelayMs(0.5 * random.nextInt(1, 1 + (int) (2 * traffic.budgetMs())))
                .delayBudgetMs(traffic.budgetMs())
                .dropProbability(traffic.lossTarget())
                .averageRateBps(
                    traffic.meanPacketBits()
                        * traffic.meanPacketsPerSecond()
                        * random.nextDouble(0.5, 1.5)));
      }
    }
    return slots;
  }
}
