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
  /** A UE that may lose this share of its packets does not raise the price. */
  private static final double BEST_EFFORT_TARGET = 0.5;

  /** The hash leaves gaps, so the CCEs have run out when less than this share of them is free. */
  private static final double FEW_CCES_SHARE = 0.1;

  private final RiskOptions options;
  private double rbUse = 1;
  private double grantsRunOut;
  private double ccesRunOut;
  private double overload;

  Prices(RiskOptions options) {
    this.options = options;
  }

  /** Returns the cost of losing a block, relative to the cost of the block's RBs. */
  double loss(Ue ue) {
    return Math.pow(ue.dropProbability(), -options.lossExponent);
  }

  /** Returns the share of the RBs that blocks have not needed of late. */
  double idleShare() {
    return 1 - rbUse;
  }

  /** Returns 1 for an empty cell, and about 0 from where RBs begin to be short. */
  double idleness() {
    return idleShare() * idleShare();
  }

  /**
   * Returns the price of an RB. Overload weighs less on a UE whose packets never have a second
   * chance, because such UEs would all fail if they all gave up their margins.
   */
  double rb(Slot slot, Ue ue) {
    return options.idleRbPrice
        + (1 - options.idleRbPrice) * Math.pow(rbUse, 8)
        + (HarqChances.isAlwaysOne(slot, ue)
            ? Math.min(options.maxOverloadPrice, overload)
            : overload);
  }

  double grant(Slot slot) {
    return (options.grantPrice + options.scarceGrantPrice * grantsRunOut)
        * slot.grid().bwp().rbs()
        / Math.max(1, Math.min(slot.maxGrants(), 16));
  }

  /** Returns the price of a UE's DCI, relative to the price of an RB; 0 where a DCI is free. */
  double dci(Slot slot, Ue ue) {
    if (slot.cces() == 0) {
      return 0;
    }
    double evenRbs = (double) slot.grid().bwp().rbs() * ue.aggregationLevel() / slot.cces();
    return options.scarceCcePrice * ccesRunOut * evenRbs / rb(slot, ue);
  }

  /**
   * Ends a slot, of which {@code spareRbs} were granted only because nobody else wanted them.
   *
   * <p>In a full slot with a UE on its last chance, a margin for one block costs another its place.
   * The price of an RB then rises in inverse proportion to {@code loosestTarget}, a loss target.
   * Otherwise wider margins would feed the overload.
   */
  void update(Allocation allocation, double spareRbs, double loosestTarget) {
    Slot slot = allocation.slot();
    Limits limits = allocation.limits();
    boolean isFull = limits.freeRbs() == 0 || limits.grantsLeft() == 0;
    boolean overloaded = false;
    for (int i = 0; i < allocation.candidates().size() && isFull && !overloaded; i++) {
      Ue ue = allocation.candidates().get(i).ue();
      overloaded =
          ue.dropProbability() < BEST_EFFORT_TARGET && HarqChances.beforeDeadline(slot, ue, 2) == 1;
    }
    double step = 1 / options.priceMemorySlots;
    overload += 2 * step * ((overloaded ? 0.01 / loosestTarget : 0) - overload);
    rbUse += step * (1 - (limits.freeRbs() + spareRbs) / slot.grid().bwp().rbs() - rbUse);
    grantsRunOut += step * ((limits.grantsLeft() == 0 ? 1 : 0) - grantsRunOut);
    ccesRunOut += step * ((limits.freeCces() < FEW_CCES_SHARE * slot.cces() ? 1 : 0) - ccesRunOut);
  }
}
