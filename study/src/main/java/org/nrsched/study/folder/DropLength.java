package org.nrsched.study.folder;

import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.study.scenario.Variant;

/**
 * The length that a search for capacity has given its drops, in place of the scenario's.
 *
 * @param warmupSlots slots before counting starts
 * @param slots slots that count
 */
public record DropLength(int warmupSlots, int slots) {
  /** Queues settle over several delay budgets. */
  private static final int FIRST_BUDGETS = 12;

  /** The first attempt is no longer than this. Longer drops must prove necessary. */
  private static final int MAX_FIRST_SLOTS = 4800;

  /** Returns the length to try first, which is never below the scenario's. */
  public static DropLength first(Scenario scenario) {
    double budgetMs =
        scenario.traffic().stream()
            .filter(traffic -> !traffic.isFullBuffer())
            .mapToDouble(TrafficClass::budgetMs)
            .max()
            .orElse(0);
    int settling =
        (int) Math.min(MAX_FIRST_SLOTS, FIRST_BUDGETS * budgetMs / scenario.carrier().slotMs());
    return new DropLength(
        Math.max(scenario.warmupSlots(), settling / 2),
        Math.max(scenario.countedSlots(), settling));
  }

  public DropLength doubled() {
    return new DropLength(
        Math.min(Scenario.MAX_SLOTS, 2 * warmupSlots), Math.min(Scenario.MAX_SLOTS, 2 * slots));
  }

  Scenario applyTo(Variant variant) {
    String source = "the length of a drop";
    return variant
        .draft()
        .withText(source, "warmupSlots", Integer.toString(warmupSlots))
        .withText(source, "slots", Integer.toString(slots))
        .bind();
  }

  /** Returns the ending that tells drops of this length from others, in names and fingerprints. */
  String suffix() {
    return "-slots" + warmupSlots + "-" + slots;
  }
}
