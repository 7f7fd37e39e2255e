package org.nrsched.sim.mac;

import java.util.Arrays;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Limit;
import org.nrsched.sim.stats.Tally;
import org.nrsched.sim.traffic.Packet;

/** Counts why one flow waits, and blames each lost packet on the waits that led up to its loss. */
@SuppressWarnings("EnumOrdinal") // A private index.
final class WaitLog {
  private static final Limit[] LIMITS = Limit.values();

  private final Tally tally;
  private final CsiFeed csi;
  private final Frame frame;
  private final int budgetSlots;
  private final double budgetWholeSlots;
  private final int feedbackSlots;

  /**
   * The waits since the queue was last empty. They are halved each time they fill a delay budget,
   * so that old waits fade.
   */
  private final float[] recentWaits = new float[LIMITS.length];

  private float recentSlots;

  /** Why the flow's latest failed block was not decoded. */
  private Limit failure = Limit.BLOCK_ERRORS;

  WaitLog(Scenario scenario, CsiFeed csi, int budgetSlots, Tally tally) {
    this.tally = tally;
    this.csi = csi;
    frame = new Frame(scenario);
    budgetWholeSlots = budgetSlots * frame.wholeSlots(0, frame.periodSlots()) / frame.periodSlots();
    this.budgetSlots = budgetSlots;
    feedbackSlots = Math.min(budgetSlots, scenario.link().feedbackDelaySlots());
  }

  void count(Limit cause) {
    tally.add(cause.waits(), 1);
    if (recentSlots >= budgetSlots) {
      recentSlots /= 2;
      for (int i = 0; i < recentWaits.length; i++) {
        recentWaits[i] /= 2;
      }
    }
    recentWaits[cause.ordinal()]++;
    recentSlots++;
  }

  void noteFailure(Limit cause) {
    failure = cause;
  }

  void forget() {
    if (recentSlots > 0) {
      recentSlots = 0;
      Arrays.fill(recentWaits, 0);
    }
  }

  /** Takes a packet that is lost in a slot, and all the bits that the flow has offered so far. */
  void blame(int slot, Packet packet, boolean byBlockError, long arrivedBits) {
    int arrivalSlot = packet.arrivalSlot();
    int lateSlots = frame.firstChanceSlot(arrivalSlot) - arrivalSlot;
    if (byBlockError && slot - arrivalSlot + 1 < budgetSlots) {
      // The packet's block was given up with time to spare, so no wait is to blame.
      blame(failure, 1);
    } else if (lateSlots < budgetSlots) {
      // A shorter wait for the first chance leaves a packet enough time, so it is not blamed.
      int timingSlots = 2 * lateSlots >= budgetSlots ? lateSlots : 0;
      blameWaits(timingSlots, byBlockError ? feedbackSlots : 0);
    } else if (Math.max(packet.bits(), arrivedBits * budgetSlots / (slot + 1.0))
        > csi.bandBits() * budgetWholeSlots) {
      // The packet never had a chance, and the link could not have carried its flow anyway.
      blame(Limit.TIMING, 0.5);
      blame(ownLink(), 0.5);
    } else {
      blame(Limit.TIMING, 1);
    }
  }

  /**
   * A packet that had a chance and missed it has another cause too, so timing takes at most half.
   */
  private void blameWaits(int timingSlots, int errorSlots) {
    double slots = recentSlots + errorSlots;
    double timingShare = timingSlots == 0 ? 0 : Math.min(0.5, timingSlots / (slots + timingSlots));
    blame(Limit.TIMING, timingShare);
    if (slots == 0) {
      // The packet was discarded early for its size, and has not waited at all.
      blame(ownLink(), 1 - timingShare);
      return;
    }
    double shareOfSlot = (1 - timingShare) / slots;
    blame(failure, errorSlots * shareOfSlot);
    for (Limit limit : LIMITS) {
      blame(limit, recentWaits[limit.ordinal()] * shareOfSlot);
    }
  }

  private Limit ownLink() {
    return csi.isWeak() ? Limit.COVERAGE : Limit.RBS;
  }

  private void blame(Limit limit, double share) {
    tally.add(limit.blame(), Math.round(Limit.BLAME_PER_PACKET * share));
  }
}
