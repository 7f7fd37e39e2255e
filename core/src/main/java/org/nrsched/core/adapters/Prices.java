package org.nrsched.core.adapters;

import org.nrsched.core.Allocation;
import org.nrsched.core.Limits;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;

/**
 * What a cell's RBs and grants are worth, carried from slot to slot. The unit is an RB of a full
 * cell.
 */
final class Prices {
  private static final double MEMORY_SLOTS = 50;
  private static final double IDLE_RB = 0.2;

  /**
   * A grant costs this share of its even part of the band; the second is added where grants run
   * out.
   */
  private static final double GRANT = 0.04;

  private static final double SCARCE_GRANT = 0.15;

  private double rbUse = 1;
  private double grantsRunOut;
  private double overload;

  /** Returns what it costs to lose a block, over what its RBs cost. */
  static double loss(Ue ue) {
    return 1 / Math.sqrt(ue.dropProbability());
  }

  /**
   * Returns how often a UE's oldest bit can still be sent, this slot included. A full buffer is
   * never late.
   */
  static int chances(Slot slot, Ue ue, boolean fullBuffer, int most) {
    return fullBuffer
        ? most
        : slot.upcoming()
            .chances((int) ((ue.delayBudgetMs() - ue.holDelayMs()) / slot.grid().slotMs()), most);
  }

  /** Returns 1 for an empty cell, and about 0 from where RBs begin to be short. */
  double idleness() {
    return (1 - rbUse) * (1 - rbUse);
  }

  double rb() {
    return IDLE_RB + (1 - IDLE_RB) * Math.pow(rbUse, 8) + overload;
  }

  double grant(Slot slot) {
    return (GRANT + SCARCE_GRANT * grantsRunOut)
        * slot.grid().bwp().rbs()
        / Math.max(1, Math.min(slot.maxGrants(), 16));
  }

  /**
   * In a full slot with a UE on its last chance, a margin for one block costs another its place. An
   * RB is then as dear as the most tolerant UE's loss, or wider margins would feed the overload.
   */
  void update(Allocation allocation) {
    Slot slot = allocation.slot();
    Limits limits = allocation.limits();
    double loosest = 0;
    boolean pressed = false;
    for (int i = 0; i < allocation.candidates().size() && !limits.hasRoom(); i++) {
      Ue ue = allocation.candidates().get(i).ue();
      loosest = Math.max(loosest, ue.dropProbability());
      pressed |= chances(slot, ue, false, 2) == 1;
    }
    overload += 2 * ((pressed ? 0.01 / loosest : 0) - overload) / MEMORY_SLOTS;
    rbUse += (1 - (double) limits.freeRbs() / slot.grid().bwp().rbs() - rbUse) / MEMORY_SLOTS;
    grantsRunOut += ((limits.grantsLeft() == 0 ? 1 : 0) - grantsRunOut) / MEMORY_SLOTS;
  }
}
