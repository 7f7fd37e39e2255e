package org.nrsched.sim;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nrsched.radio.channel.CqiTrace;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.SettingException;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.traffic.PacketTrace;

/**
 * The measurements that a scenario replays, already read.
 *
 * @param cqi a trace for each measured UE
 * @param packets the trace of each class that has one, by its name
 */
public record Traces(List<CqiTrace> cqi, Map<String, PacketTrace> packets) implements Serializable {
  public static final Traces NONE = new Traces(List.of(), Map.of());

  private static final int MAX_QUEUED_PACKETS = 2_000_000;

  /** Checks that the queues fit in memory even if no packet is ever served. */
  public void checkQueuesFit(Scenario scenario) {
    double queued = 0;
    for (int index = 0; index < scenario.traffic().size(); index++) {
      TrafficClass traffic = scenario.traffic().get(index);
      PacketTrace trace = packets().get(traffic.name());
      double heldMs =
          Math.min(traffic.budgetMs(), scenario.totalSlots() * scenario.carrier().slotMs());
      double each =
          traffic.isFullBuffer()
              ? 0
              : trace != null
                  ? trace.mostPacketsWithin(heldMs)
                  : traffic.meanPacketsPerSecond() * heldMs / 1000;
      int wanted = index;
      queued +=
          each
              * IntStream.range(0, Collections.max(scenario.ues()))
                  .filter(ue -> scenario.classOf(ue) == wanted)
                  .count();
    }
    SettingException.check(
        queued * (scenario.schedulers().size() + 1) <= MAX_QUEUED_PACKETS,
        "traffic",
        "the queues could hold more than "
            + MAX_QUEUED_PACKETS
            + " packets; lower the UEs, schedulers, packet rates or delay budgets");
  }
}
