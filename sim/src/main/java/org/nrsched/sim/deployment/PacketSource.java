package org.nrsched.sim.deployment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.traffic.Arrivals;
import org.nrsched.sim.traffic.Packet;
import org.nrsched.sim.traffic.PacketTrace;

/** The packets of one flow of one UE, which all schedulers share. */
public final class PacketSource {
  public final TrafficClass traffic;
  public final int budgetSlots;
  public final List<Packet> newPackets = new ArrayList<>();
  private final Arrivals arrivals;

  PacketSource(Scenario scenario, Traces traces, Streams streams, int flow) {
    int owner = scenario.classOf(streams.ue());
    double slotMs = scenario.carrier().slotMs();
    traffic = scenario.traffic().get(scenario.flowsOf(owner).get(flow));
    budgetSlots = traffic.budgetSlots(slotMs);
    UniformRandomProvider random = streams.traffic(flow);
    List<PacketTrace> measured = traces.packets().get(traffic.name());
    if (measured == null) {
      arrivals = Arrivals.of(traffic, slotMs, random);
      return;
    }
    int turn =
        (int) IntStream.range(0, streams.ue()).filter(ue -> scenario.classOf(ue) == owner).count();
    PacketTrace trace = measured.get(turn % measured.size());
    TrafficClass.Trace settings = requireNonNull(traffic.trace());
    boolean shifted = turn >= measured.size() || settings.randomStart();
    double startMs =
        shifted
            ? random.nextDouble() * trace.durationMs()
            : scenario.replayStartMs(streams.seed(), settings.consecutive()) % trace.durationMs();
    arrivals = Arrivals.replay(trace, startMs, slotMs);
  }

  void collect(int slot) {
    newPackets.clear();
    arrivals.collect(slot, newPackets);
  }
}
