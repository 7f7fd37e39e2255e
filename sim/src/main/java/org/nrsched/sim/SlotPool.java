package org.nrsched.sim;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Slot;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.GrantLimits;
import org.nrsched.sim.scenario.Scenario;

/** A reusable {@link Slot} for each kind of slot in the frame that carries data. */
final class SlotPool {
  private final GrantLimits limits;
  private final @Nullable Slot[] slots;

  SlotPool(Scenario scenario) {
    limits = scenario.limits();
    Frame frame = new Frame(scenario);
    Map<Integer, Slot> byRes = new HashMap<>();
    slots = new Slot[frame.periodSlots()];
    for (int i = 0; i < slots.length; i++) {
      if (frame.dataResPerRb(i) > 0) {
        slots[i] =
            byRes.computeIfAbsent(frame.dataResPerRb(i), res -> new Slot(scenario.grid(res)));
      }
    }
  }

  /** Returns a slot with the scenario's limits and no UE. */
  Slot empty(int slot) {
    return limits.applyTo(requireNonNull(slots[slot % slots.length]).clear());
  }
}
