package org.nrsched.core;

import org.nrsched.core.internal.Check;
import org.nrsched.core.nr.Tbs;

/** The frame from one slot on, as a pattern that repeats. 0 slots ahead is that slot. Immutable. */
public final class Upcoming {
  private final int[] dataResPerRb;
  private final int[] roundTripSlots;

  /** Takes one period of {@link #dataResPerRb} and of {@link #roundTripSlots}. */
  public Upcoming(int[] dataResPerRb, int[] roundTripSlots) {
    Check.that(
        dataResPerRb.length > 0 && dataResPerRb.length == roundTripSlots.length,
        "dataResPerRb and roundTripSlots must each have a value for every slot of the period");
    this.dataResPerRb = dataResPerRb.clone();
    this.roundTripSlots = roundTripSlots.clone();
    for (int i = 0; i < dataResPerRb.length; i++) {
      Check.range("dataResPerRb", dataResPerRb[i], 0, Tbs.RES_PER_RB);
      Check.range("roundTripSlots", roundTripSlots[i], 1, 10_000);
    }
  }

  /** Returns the length of the pattern: 1 for FDD. */
  public int periodSlots() {
    return dataResPerRb.length;
  }

  /** Returns the data REs in an RB of a slot to come: 0 if it belongs to the other direction. */
  public int dataResPerRb(int slotsAhead) {
    return dataResPerRb[slotsAhead % periodSlots()];
  }

  /** Returns how long after a slot to come a block that fails in it can first be sent again. */
  public int roundTripSlots(int slotsAhead) {
    return roundTripSlots[slotsAhead % periodSlots()];
  }

  /** Returns how often a block can be sent from now until {@code slotsAhead}: 1 to {@code most}. */
  public int chances(int slotsAhead, int most) {
    int chances = 1;
    for (int ahead = roundTripSlots(0);
        ahead <= slotsAhead && chances < most;
        ahead += roundTripSlots(ahead)) {
      chances++;
    }
    return chances;
  }
}
