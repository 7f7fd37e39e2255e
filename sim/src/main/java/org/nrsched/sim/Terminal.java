package org.nrsched.sim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.core.Grid;
import org.nrsched.core.Ue;
import org.nrsched.core.nr.Bwp;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.propagation.LinkBudget;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.traffic.Arrivals;
import org.nrsched.sim.traffic.Packet;
import org.nrsched.sim.traffic.PacketTrace;

/** What is true of a UE whichever scheduler serves it: its place, its channel and its packets. */
final class Terminal {
  /**
   * The long-run bits per RB are a plain mean at first, and then forget with this time constant.
   */
  private static final int LONG_RUN_SLOTS = 2000;

  final Streams streams;
  final int classIndex;
  final TrafficClass traffic;
  final int budgetSlots;
  final LinkBudget budget;

  final UeChannel channel;
  final List<Packet> newPackets = new ArrayList<>();

  private final Grid grid;

  private final Arrivals arrivals;

  private Report report = new Report(1, 0, new byte[0], new byte[0]);
  private double averageBitsPerRb;

  Terminal(
      Scenario scenario,
      Deployment deployment,
      Traces traces,
      UeChannel.Factory channels,
      Streams streams) {
    grid = deployment.config().grid();
    this.streams = streams;

    classIndex = scenario.classOf(streams.ue());
    traffic = scenario.traffic().get(classIndex);
    budgetSlots = (int) (traffic.budgetMs() / grid.slotMs());
    budget = deployment.linkBudget(streams);
    channel = channels.create(budget, streams);
    PacketTrace trace = traces.packets().get(traffic.name());
    if (trace == null) {
      arrivals = Arrivals.of(traffic, grid.slotMs(), streams.traffic());
    } else {
      boolean firstOfClass = streams.ue() == classIndex;
      boolean shifted = !firstOfClass || requireNonNull(traffic.trace()).randomStart();
      arrivals =
          Arrivals.replay(
              trace,
              shifted ? streams.traffic().nextDouble() * trace.durationMs() : 0,
              grid.slotMs());
    }
  }

  void advance(int slot, int knownChannelSlot) {
    newPackets.clear();
    arrivals.collect(slot, newPackets);
    report = channel.reportBy(knownChannelSlot);
    byte[] cqi = report.cqi();
    int sum = 0;
    for (byte value : cqi) {
      sum += grid.tbsBits(channel.rates().mcsAtFullPower(value), Bwp.MAX_RBS, report.rank());
    }
    double bitsPerRb = (double) sum / cqi.length / Bwp.MAX_RBS;
    averageBitsPerRb += (bitsPerRb - averageBitsPerRb) / Math.min(slot + 1, LONG_RUN_SLOTS);
  }

  Report report() {
    return report;
  }

  Ue newUe() {
    return new Ue("ue" + streams.ue())
        .delayBudgetMs(traffic.budgetMs())
        .dropProbability(traffic.lossTarget())
        .sinrOffsetDb(channel.rates().headroomDb())
        .fullPowerRbs(budget.fullPowerRbs());
  }

  /** Tells {@code ue} what the UE has reported. */
  Ue describeChannel(Ue ue) {
    return ue.rank(report.rank())
        .cqi(report.cqi(), 0, report.cqi().length)
        .averageBitsPerRb(averageBitsPerRb);
  }

  DropResult.Place place() {
    return new DropResult.Place(classIndex, budget.distanceM(), budget.snrDb());
  }
}
