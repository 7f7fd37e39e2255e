package org.nrsched.sim.stats;

import org.nrsched.sim.scenario.Scenario;

/**
 * Whether a queue was growing when its drop ended. It follows the age of the oldest bit, which
 * rises by the share of arrivals that are not served, and stops at the delay budget.
 */
public final class QueueTrend {
  private final int quarterSlots;
  private final int lastQuarterStart;
  private double gainedAgeSlots;
  private boolean emptied;

  public QueueTrend(Scenario scenario) {
    quarterSlots = Math.max(1, scenario.countedSlots() / 4);
    lastQuarterStart = scenario.totalSlots() - quarterSlots;
  }

  /** Takes the age at the end of each slot, or 0 for an empty queue. */
  public void record(int slot, int ageSlots) {
    if (slot >= lastQuarterStart - quarterSlots) {
      gainedAgeSlots += slot >= lastQuarterStart ? ageSlots : -ageSlots;
      emptied |= ageSlots == 0;
    }
  }

  /**
   * Returns the rise in age per slot, from the third quarter of the counted time to the last. It is
   * 0 for a queue that emptied in that time.
   */
  public double growth() {
    return emptied ? 0 : gainedAgeSlots / quarterSlots / quarterSlots;
  }
}
