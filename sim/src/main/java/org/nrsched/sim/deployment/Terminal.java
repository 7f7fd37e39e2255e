package org.nrsched.sim.deployment;

import java.util.List;
import java.util.stream.IntStream;
import org.nrsched.core.Ue;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.propagation.LinkBudget;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.DropResult;

/** What is true of a UE whichever scheduler serves it: its place, its channel and its packets. */
public final class Terminal {
  public final Streams streams;
  public final LinkBudget budget;
  public final UeChannel channel;
  public final DropResult.Place place;

  /** One source for each flow. */
  public final List<PacketSource> sources;

  public Terminal(
      Scenario scenario,
      Traces traces,
      Placement placement,
      UeChannel.Factory channels,
      Streams streams) {
    this.streams = streams;
    int classIndex = scenario.classOf(streams.ue());
    budget = placement.attachment().budget();
    channel = channels.create(placement.attachment(), streams);
    place =
        new DropResult.Place(classIndex, budget.distanceM(), budget.snrDb(), placement.location());
    sources =
        IntStream.range(0, scenario.flowsOf(classIndex).size())
            .mapToObj(flow -> new PacketSource(scenario, traces, streams, flow))
            .toList();
  }

  public void collectPackets(int slot) {
    for (PacketSource source : sources) {
      source.collect(slot);
    }
  }

  /**
   * Returns a scheduler's view of the UE, with the targets of its first flow and the strictest BLER
   * target of any flow.
   */
  public Ue newUe() {
    TrafficClass traffic = sources.get(0).traffic;
    return new Ue("ue" + streams.ue())
        .delayBudgetMs(traffic.budgetMs())
        .dropProbability(traffic.lossTarget())
        .priority(traffic.priorityLevel())
        .blerTarget(
            sources.stream()
                .mapToDouble(source -> source.traffic.initialBlerTarget())
                .min()
                .orElseThrow())
        .sinrOffsetDb(channel.rates().headroomDb())
        .fullPowerRbs(budget.fullPowerRbs());
  }
}
