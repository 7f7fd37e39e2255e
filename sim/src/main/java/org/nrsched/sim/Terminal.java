package org.nrsched.sim;

import java.util.List;
import java.util.stream.IntStream;
import org.nrsched.core.Ue;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.propagation.LinkBudget;
import org.nrsched.sim.deployment.Placement;
import org.nrsched.sim.deployment.Streams;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.DropResult;

/** What is true of a UE whichever scheduler serves it: its place, its channel and its packets. */
final class Terminal {
  final Streams streams;
  final LinkBudget budget;
  final UeChannel channel;
  final DropResult.Place place;

  /** One for each flow. */
  final List<Source> sources;

  Terminal(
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
            .mapToObj(flow -> new Source(scenario, traces, streams, flow))
            .toList();
  }

  void collectPackets(int slot) {
    for (Source source : sources) {
      source.collect(slot);
    }
  }

  /** Returns it with the targets of its first flow, and the strictest BLER target of any. */
  Ue newUe() {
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
