package org.nrsched.sim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.core.Ue;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.propagation.LinkBudget;
import org.nrsched.sim.deployment.Placement;
import org.nrsched.sim.deployment.Streams;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.traffic.Arrivals;
import org.nrsched.sim.traffic.Packet;
import org.nrsched.sim.traffic.PacketTrace;

/** What is true of a UE whichever scheduler serves it: its place, its channel and its packets. */
final class Terminal {

  final Streams streams;

  final TrafficClass traffic;
  final int budgetSlots;
  final LinkBudget budget;

  final UeChannel channel;
  final List<Packet> newPackets = new ArrayList<>();

  final DropResult.Place place;

  private final Arrivals arrivals;

  Terminal(
      Scenario scenario,
      Traces traces,
      Placement placement,
      UeChannel.Factory channels,
      Streams streams) {
    double slotMs = scenario.carrier().slotMs();
    this.streams = streams;

    int classIndex = scenario.classOf(streams.ue());
    traffic = scenario.traffic().get(classIndex);
    budgetSlots = (int) (traffic.budgetMs() / slotMs);
    budget = placement.attachment().budget();
    channel = channels.create(placement.attachment(), streams);
    place =
        new DropResult.Place(classIndex, budget.distanceM(), budget.snrDb(), placement.location());
    PacketTrace trace = traces.packets().get(traffic.name());
    if (trace == null) {
      arrivals = Arrivals.of(traffic, slotMs, streams.traffic());
    } else {
      boolean firstOfClass = streams.ue() == classIndex;
      boolean shifted = !firstOfClass || requireNonNull(traffic.trace()).randomStart();
      arrivals =
          Arrivals.replay(
              trace, shifted ? streams.traffic().nextDouble() * trace.durationMs() : 0, slotMs);
    }
  }

  void collectPackets(int slot) {
    newPackets.clear();
    arrivals.collect(slot, newPackets);
  }

  Ue newUe() {
    return new Ue("ue" + streams.ue())
        .delayBudgetMs(traffic.budgetMs())
        .dropProbability(traffic.lossTarget())
        .blerTarget(traffic.initialBlerTarget())
        .sinrOffsetDb(channel.rates().headroomDb())
        .fullPowerRbs(budget.fullPowerRbs());
  }
}
