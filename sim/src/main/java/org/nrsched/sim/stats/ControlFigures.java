package org.nrsched.sim.stats;

import org.nrsched.core.control.SearchSpace;
import org.nrsched.sim.scenario.Control;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;

/** What some UEs have made of the control channel. Undefined figures are NaN. */
public final class ControlFigures {
  private final Scenario scenario;
  private final Control control;
  private final Tally tally;
  private final int coresets;

  /** {@code coresets} counts the cells of all the drops in the tally. */
  ControlFigures(Scenario scenario, Control control, Tally tally, int coresets) {
    this.scenario = scenario;
    this.control = control;
    this.tally = tally;
    this.coresets = coresets;
  }

  /** Returns a DCI's payload, without its CRC. */
  public double dciBits() {
    return tally.get(Counter.DCI_BITS) / dcis();
  }

  /** Returns the share of the CCEs in use, in the slots whose DCIs can grant data. */
  public double cceUse() {
    long slots = new Frame(scenario).dciSlots(scenario.warmupSlots(), scenario.totalSlots());
    return usedCces() / slots / coresets / control.coreset(scenario.carrier().bwp(), 0).cces();
  }

  /** Returns the share of the wanted DCIs that found no room. */
  public double blockingRate() {
    return tally.get(Counter.DCIS_BLOCKED) / (tally.get(Counter.DCIS_BLOCKED) + dcis());
  }

  public double missedDciRate() {
    return tally.get(Counter.DCIS_MISSED) / dcis();
  }

  public double meanLevel() {
    return usedCces() / dcis();
  }

  /** Returns the share of the DCIs that have an aggregation level. */
  public double levelShare(int level) {
    return tally.get(Counter.dcisOfLevel(level)) / dcis();
  }

  private double dcis() {
    return (double) tally.get(Counter.GRANTS);
  }

  private double usedCces() {
    return SearchSpace.LEVELS.stream()
        .mapToDouble(level -> (double) level * tally.get(Counter.dcisOfLevel(level)))
        .sum();
  }
}
