package org.nrsched.sim.deployment;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nrsched.radio.channel.CqiTrace;
import org.nrsched.radio.layout.Sector;
import org.nrsched.radio.layout.Spot;
import org.nrsched.sim.scenario.Network;
import org.nrsched.sim.scenario.NetworkRules;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.SettingException;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.traffic.PacketTrace;

/**
 * What a scenario's files hold, already read.
 *
 * @param cqi a trace for each measured UE
 * @param packets the traces of each class that has any, by the class's name
 * @param cells the cells of a site file
 * @param ues the UEs of a UE file
 */
public record Traces(
    List<CqiTrace> cqi, Map<String, List<PacketTrace>> packets, List<Sector> cells, List<Spot> ues)
    implements Serializable {
  public static final Traces NONE = new Traces(List.of(), Map.of(), List.of(), List.of());

  private static final int MAX_QUEUED_PACKETS = 2_000_000;

  /** Returns how many cells a scenario has with these files. */
  public int cellCount(Scenario scenario) {
    Network network = scenario.network();
    return network == null
        ? 1
        : cells.isEmpty()
            ? network.ground().sites().size() * network.sectorsOrDefault()
            : cells.size();
  }

  /**
   * Checks that random UEs find room between the listed cells, and in every cell if the network
   * deals them evenly.
   */
  public void checkRoom(Scenario scenario) {
    Network network = scenario.network();
    if (network != null && !cells.isEmpty()) {
      NetworkRules.validateRoom(network, network.ground(cells));
    }
    if (network != null && network.evenUes()) {
      new CellNetwork(scenario, this).checkEvenUes();
    }
  }

  /** Checks that, and that the scenario asks for no more UEs than are listed. */
  public void checkLayout(Scenario scenario) {
    checkRoom(scenario);
    SettingException.check(
        ues.isEmpty() || Collections.max(scenario.ues()) <= ues.size(),
        "ues",
        "counts rows of network.ueFile, which has only " + ues.size() + "; set it to that");
  }

  /** Checks that the queues fit in memory even if no packet is ever served. */
  public void checkQueuesFit(Scenario scenario) {
    double queued = 0;
    for (int index = 0; index < scenario.traffic().size(); index++) {
      TrafficClass traffic = scenario.traffic().get(index);
      List<PacketTrace> traces = packets().get(traffic.name());
      double heldMs =
          Math.min(traffic.longestStayMs(), scenario.totalSlots() * scenario.carrier().slotMs());
      double each =
          traffic.isFullBuffer()
              ? 0
              : traces != null
                  ? traces.stream()
                      .mapToDouble(trace -> trace.mostPacketsWithin(heldMs))
                      .max()
                      .orElse(0)
                  : traffic.meanPacketsPerSecond() * heldMs / 1000;
      int wanted = index;
      queued +=
          each
              * IntStream.range(
                      0, scenario.totalUes(Collections.max(scenario.ues()), cellCount(scenario)))
                  .filter(ue -> scenario.flowsOf(scenario.classOf(ue)).contains(wanted))
                  .count();
    }
    SettingException.check(
        queued * (scenario.schedulers().size() + 1) <= MAX_QUEUED_PACKETS,
        "traffic",
        "the queues could hold more than "
            + MAX_QUEUED_PACKETS
            + " packets; lower the UEs, schedulers, packet rates or delay budgets, or with discard:"
            + " never the length of a drop");
  }

  /** Returns every number of the listed cells and UEs, for a fingerprint. */
  public DoubleStream layoutNumbers() {
    return DoubleStream.concat(
        cells.stream()
            .flatMapToDouble(
                cell ->
                    DoubleStream.of(
                        cell.name().hashCode(),
                        cell.site().position().xM(),
                        cell.site().position().yM(),
                        cell.site().heightM(),
                        cell.bearingDeg(),
                        cell.tiltDeg(),
                        cell.mechanicalTiltDeg(),
                        cell.powerDbm())),
        ues.stream()
            .flatMapToDouble(
                ue ->
                    DoubleStream.of(
                        ue.position().xM(),
                        ue.position().yM(),
                        ue.heightM(),
                        ue.shelter().name().hashCode(),
                        ue.speedKmh())));
  }
}
