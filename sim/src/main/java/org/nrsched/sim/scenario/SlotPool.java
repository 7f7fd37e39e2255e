package org.nrsched.sim.scenario;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Grid;
import org.nrsched.core.HarqConfig;
import org.nrsched.core.Slot;
import org.nrsched.core.Upcoming;

/** A reusable {@link Slot} for each kind of slot in the frame that carries data. */
public final class SlotPool {
  private final GrantLimits limits;
  private final @Nullable Slot[] slots;

  private final Upcoming[] upcoming;

  public SlotPool(Scenario scenario, @Nullable HarqConfig harq) {
    limits = scenario.limits();
    Frame frame = new Frame(scenario);
    Map<Integer, Slot> byRes = new HashMap<>();
    slots = new Slot[frame.periodSlots()];
    upcoming = IntStream.range(0, slots.length).mapToObj(frame::upcoming).toArray(Upcoming[]::new);
    for (int i = 0; i < slots.length; i++) {
      if (frame.dataResPerRb(i) > 0) {
        slots[i] =
            byRes.computeIfAbsent(
                frame.dataResPerRb(i), res -> new Slot(scenario.grid(res)).harq(harq));
      }
    }
  }

  /** Returns a slot with the scenario's limits and no UE. */
  public Slot empty(int slot) {
    int phase = slot % slots.length;
    return limits.applyTo(
        requireNonNull(slots[phase]).clear().number(slot).upcoming(upcoming[phase]));
  }

  public Grid grid(int slot) {
    return requireNonNull(slots[slot % slots.length]).grid();
  }
}
