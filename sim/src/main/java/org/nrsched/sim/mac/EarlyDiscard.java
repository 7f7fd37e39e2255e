package org.nrsched.sim.mac;

import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.traffic.Packet;

/**
 * Decides which packets of a flow with {@code discard: early} are not begun. It knows only what the
 * sender does: the CSI, the queue, and the rate at which the queue has been served.
 *
 * <p>A packet is hopeless if the whole band could not carry it in the time that it has left. In a
 * queue that holds more than it can send within a delay budget, some packet must be lost anyway.
 * The oldest is then begun only with a reserve for a slower turn and for retransmissions.
 */
final class EarlyDiscard {
  /**
   * The reserve: a packet may take this many times as long as expected, and as many HARQ round
   * trips.
   */
  private static final int RESERVE = 2;

  /** The rate is a mean over a delay budget, or over this many slots if that is more. */
  private static final int LEAST_MEMORY_SLOTS = 40;

  private final Frame frame;
  private final CsiFeed csi;
  private final int rbs;
  private final int budgetSlots;
  private final int roundTripSlots;
  private int slot;
  private int busySlots;
  private double sentBitsPerSlot;
  private long sentBits;

  EarlyDiscard(Scenario scenario, int budgetSlots, CsiFeed csi) {
    this.budgetSlots = budgetSlots;
    this.csi = csi;
    frame = new Frame(scenario);
    rbs = scenario.carrier().bwp().rbs();
    roundTripSlots = scenario.link().harq() == null ? 0 : frame.longestRoundTripSlots();
  }

  boolean isHopeless(Packet packet, long queuedBits) {
    int slotsLeft = packet.arrivalSlot() + budgetSlots - slot;
    double slotBits = csi.hopefulBitsPerRb() * rbs;
    if (packet.bits() > slotBits * frame.wholeSlots(slot, slotsLeft)) {
      return true;
    }
    // A queue that one grant could empty only waits for its turn, whatever its rate so far.
    boolean isOverloaded =
        busySlots >= budgetSlots / 2
            && queuedBits > slotBits
            && queuedBits > Math.max(packet.bits(), sentBitsPerSlot * budgetSlots);
    return isOverloaded && RESERVE * (packet.bits() / sentBitsPerSlot + roundTripSlots) > slotsLeft;
  }

  void countSent(int bits) {
    sentBits += bits;
  }

  /** Only a queue that stays busy shows the rate that it can get. */
  void endSlot(boolean isBusy) {
    busySlots = isBusy ? busySlots + 1 : 0;
    int memorySlots = Math.min(busySlots, Math.max(budgetSlots, LEAST_MEMORY_SLOTS));
    sentBitsPerSlot += ((double) sentBits - sentBitsPerSlot) / Math.max(1, memorySlots);
    sentBits = 0;
    slot++;
  }
}
