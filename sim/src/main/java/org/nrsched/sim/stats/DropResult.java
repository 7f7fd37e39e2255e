package org.nrsched.sim.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;

/**
 * All that is kept of a drop. It holds no timings, so equal inputs give equal values.
 *
 * @param formatVersion the version of the stored form
 * @param seed the drop's seed
 * @param offeredRbs the RBs of all cells and slots with data, less the reserved ones
 * @param ues the UEs, in order
 * @param runs what each scheduler did, in the scenario's order
 * @param network the cells; null without a network
 */
public record DropResult(
    int formatVersion,
    int seed,
    long offeredRbs,
    List<Place> ues,
    List<Run> runs,
    @Nullable Cells network) {
  public static final int FORMAT_VERSION = 4;

  /**
   * Returns whether the drop counts decoded bits and the causes of waits, as formats from 4 on do.
   */
  public boolean hasCauses() {
    return formatVersion >= 4;
  }

  public int cellCount() {
    return network == null ? 1 : network.cells().size();
  }

  /** Returns a UE's flows under a scheduler: all flows, or the flow of one class. */
  public List<FlowOutcome> flows(
      Scenario scenario, int scheduler, int ue, @Nullable TrafficClass only) {
    List<Integer> classes = scenario.flowsOf(ues.get(ue).trafficClass());
    List<Outcome> outcomes = runs.get(scheduler).ues().get(ue).flows();
    List<FlowOutcome> flows = new ArrayList<>(classes.size());
    for (int flow = 0; flow < classes.size(); flow++) {
      TrafficClass traffic = scenario.traffic().get(classes.get(flow));
      if (only == null || only.name().equals(traffic.name())) {
        flows.add(new FlowOutcome(traffic, outcomes.get(flow)));
      }
    }
    return flows;
  }

  /** A flow's class and its outcome. */
  public record FlowOutcome(TrafficClass traffic, Outcome outcome) {
    /** Returns whether the flow has met its loss target and any guaranteed rate. */
    public boolean isSatisfied() {
      Tally tally = outcome.tally();
      return traffic.accepts(tally.packetsLost(), tally.packetsEnded())
          && tally.get(Counter.WINDOWS_SHORT) == 0;
    }
  }

  /** Returns the indices of a cell's UEs. */
  public int[] uesOf(int cell) {
    return IntStream.range(0, ues.size()).filter(ue -> ues.get(ue).cell() == cell).toArray();
  }

  /** A network's cells, and how far from its nearest site a random UE can be. */
  public record Cells(double reachM, List<Cell> cells) {}

  /** Where a cell's antenna stands and faces. */
  public record Cell(String name, double xM, double yM, double bearingDeg) {}

  /** A UE's class and its link with its cell. Only a UE in a network has a location. */
  public record Place(
      int trafficClass, double distanceM, double snrDb, @Nullable Location location) {
    public int cell() {
      return location == null ? 0 : location.cell();
    }
  }

  /**
   * A UE in a network. Its geometry is its downlink's SINR with every cell at full power, before
   * fading and precoding.
   */
  public record Location(
      int cell,
      double xM,
      double yM,
      double heightM,
      String shelter,
      double couplingGainDb,
      double geometryDb) {}

  /**
   * One flow of a UE under one scheduler.
   *
   * @param counts what was counted
   * @param delays packets by slots
   * @param queueGrowth from {@link QueueTrend}; a drop of model 1 has none
   * @param furtherFlows the UE's other flows, if this is the first of several
   */
  public record Outcome(
      Map<Counter, Long> counts,
      Map<Integer, Long> delays,
      @Nullable Double queueGrowth,
      @Nullable List<Outcome> furtherFlows) {
    /** Returns this flow and the further flows, as {@code Scenario.flowsOf} orders them. */
    public List<Outcome> flows() {
      return furtherFlows == null
          ? List.of(this)
          : Stream.concat(Stream.of(this), furtherFlows.stream()).toList();
    }

    public Tally tally() {
      Tally tally = new Tally();
      tally.addAll(counts);
      return tally;
    }
  }

  /** The calculations of all slots that had a waiting UE. */
  public record Work(long slots, long waitingUes, long tbs, long metric, long rbAmount) {
    public static final Work NONE = new Work(0, 0, 0, 0, 0);

    public Work plus(Work other) {
      return new Work(
          slots + other.slots,
          waitingUes + other.waitingUes,
          tbs + other.tbs,
          metric + other.metric,
          rbAmount + other.rbAmount);
    }
  }

  /** The sampled slots, and the sum of the scheduler's share of the optimum on each. */
  public record OptimumShare(long slots, long provenSlots, double sum) {
    public static final OptimumShare NONE = new OptimumShare(0, 0, 0);

    public OptimumShare plus(OptimumShare other) {
      return new OptimumShare(
          slots + other.slots, provenSlots + other.provenSlots, sum + other.sum);
    }
  }

  /** Adjacent RBs of one grant in the report's map, with their mean CQI. */
  public record Tile(
      int slot,
      int ue,
      int startRb,
      int rbs,
      int mcs,
      int rank,
      double cqi,
      double delayMs,
      boolean retransmission) {}

  /**
   * One scheduler's part of a drop. Only the first seed has a map, of the cell that serves its
   * first UE. A drop of format 1 or 2 has no timeline.
   */
  public record Run(
      List<Outcome> ues,
      Work work,
      OptimumShare optimum,
      List<Tile> map,
      @Nullable Timeline timeline) {}
}
