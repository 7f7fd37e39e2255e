package org.nrsched.core.metrics;

import org.nrsched.core.Allocation;
import org.nrsched.core.Slot;
import org.nrsched.core.Upcoming;

/**
 * The RBs and the grants that a cell offers in a millisecond. Margins, retransmissions and padding
 * make an RB carry less than the reports promise, so the cell's efficiency is learnt from full
 * slots.
 */
final class CellCapacity {
  /** A slot is full when less than this share of the band is left. */
  private static final double FULL_SHARE = 0.15;

  /** The efficiency forgets over this much time in full slots. */
  private static final double FULL_MEMORY_MS = 50;

  /** In other slots the efficiency returns to 1 over this time, so that a fade is forgotten. */
  private static final double IDLE_MEMORY_MS = 2500;

  /** The RBs that reports promised would suffice, and those spent, as shares of the band. */
  private double promisedShare = 1;

  private double spentShare = 1;

  /**
   * Takes in a slot whose grants took {@code spentRbs} for what the reports promised to carry in
   * {@code promisedRbs}.
   */
  void learn(Allocation allocation, double promisedRbs, double spentRbs) {
    Slot slot = allocation.slot();
    int bandRbs = slot.grid().bwp().rbs();
    boolean full = allocation.limits().freeRbs() < FULL_SHARE * bandRbs;
    double step = slot.grid().slotMs() / (full ? FULL_MEMORY_MS : IDLE_MEMORY_MS);
    double wholeRbs = spentRbs * slot.upcoming().dataResPerRb(0) / mostRes(slot.upcoming());
    promisedShare += step * ((full ? promisedRbs / bandRbs : 1) - promisedShare);
    spentShare += step * ((full ? wholeRbs / bandRbs : 1) - spentShare);
  }

  /** Returns the RBs as the reports would count them; those of a special slot count for less. */
  double rbsPerMs(Slot slot) {
    Upcoming frame = slot.upcoming();
    double sumRes = 0;
    for (int ahead = 0; ahead < frame.periodSlots(); ahead++) {
      sumRes += frame.dataResPerRb(ahead);
    }
    double efficiency = Math.max(0.01, Math.min(1, promisedShare / (spentShare + 1e-9)));
    return efficiency * Math.max(1, slot.freeRbs()) * sumRes / mostRes(frame) / periodMs(slot);
  }

  double grantsPerMs(Slot slot) {
    return Math.max(1, slot.maxGrants()) * dataSlots(slot.upcoming()) / periodMs(slot);
  }

  /** Returns infinity where a DCI is free. */
  double ccesPerMs(Slot slot) {
    return slot.cces() == 0
        ? Double.POSITIVE_INFINITY
        : slot.cces() * dataSlots(slot.upcoming()) / periodMs(slot);
  }

  private static double dataSlots(Upcoming frame) {
    double slots = 0;
    for (int ahead = 0; ahead < frame.periodSlots(); ahead++) {
      slots += frame.dataResPerRb(ahead) > 0 ? 1 : 0;
    }
    return slots;
  }

  private static double periodMs(Slot slot) {
    return slot.upcoming().periodSlots() * slot.grid().slotMs();
  }

  private static int mostRes(Upcoming frame) {
    int most = 1;
    for (int ahead = 0; ahead < frame.periodSlots(); ahead++) {
      most = Math.max(most, frame.dataResPerRb(ahead));
    }
    return most;
  }
}
