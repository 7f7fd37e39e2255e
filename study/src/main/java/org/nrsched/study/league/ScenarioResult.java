package org.nrsched.study.league;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.ClassSummary;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.Estimate;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.study.folder.Point;

/**
 * The league's results in one scenario.
 *
 * @param name the scenario's name
 * @param point the only point of the scenario's study
 * @param entrants each entrant's result by its name, the baseline first
 */
public record ScenarioResult(String name, Point point, Map<String, Entrant> entrants) {
  /** What an entrant did, and the allocator, metric and link adapter that it had here. */
  public record Entrant(
      SchedulerSummary summary, String fullName, boolean contiguous, double microsPerSlot) {}

  /**
   * A class whose UEs have so few packets in a drop that a single loss misses the target. A UE that
   * loses none may then be far above it in the long run.
   */
  public record Shortage(String trafficClass, double lossTarget, long packets) {
    public long neededPackets() {
      return (long) Math.ceil(1 / lossTarget - 1e-9);
    }
  }

  static boolean hasOnlyFullBuffers(Scenario scenario) {
    return scenario.traffic().stream().noneMatch(TrafficClass::isJudged);
  }

  public boolean hasPackets() {
    return !hasOnlyFullBuffers(point.scenario());
  }

  /** Returns the classes with too few packets to judge their UEs by. */
  public List<Shortage> shortages() {
    return point.schedulers().get(0).classes().stream()
        .filter(summary -> !Double.isNaN(summary.lossTarget()))
        .map(summary -> new Shortage(summary.name(), summary.lossTarget(), packetsOfOneUe(summary)))
        .filter(shortage -> shortage.packets() < shortage.neededPackets())
        .toList();
  }

  private static long packetsOfOneUe(ClassSummary summary) {
    return Math.round((double) summary.tally().get(Counter.PACKETS_ARRIVED) / summary.judgedUes());
  }

  public Entrant entrant(String scheduler) {
    return requireNonNull(entrants.get(scheduler));
  }

  public ClassSummary of(String entrant) {
    return entrant(entrant).summary().all();
  }

  public ClassSummary baseline() {
    return entrants.values().iterator().next().summary().all();
  }

  /** Returns the share by which an entrant's goodput exceeds the baseline's. */
  public Estimate goodputGain(String entrant) {
    return of(entrant).goodputOver(baseline()).times(1 / baseline().goodputMbps());
  }

  /** Returns an entrant's relative gain in cell-edge (5th percentile) user throughput. */
  public Estimate edgeGain(String entrant) {
    return of(entrant).edgeOver(baseline()).times(1 / baseline().edgeMbps());
  }

  /**
   * Returns the contiguous schedulers that are significantly ahead of an entrant: in satisfied UEs,
   * or with full buffers in the mean or the 5th percentile of throughput.
   */
  public List<String> aheadOf(String entrant) {
    ClassSummary own = of(entrant);
    return entrants.values().stream()
        .filter(Entrant::contiguous)
        .map(Entrant::summary)
        .filter(
            other ->
                hasPackets()
                    ? other.all().satisfiedOver(own).low() > 0
                    : other.all().goodputOver(own).low() > 0 || other.all().edgeOver(own).low() > 0)
        .map(SchedulerSummary::name)
        .distinct()
        .toList();
  }
}
