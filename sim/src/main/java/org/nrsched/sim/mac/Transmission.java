package org.nrsched.sim.mac;

import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.sim.stats.Counter;

/** An assignment with the transport block that it carries. The outcome is counted here. */
public final class Transmission {
  private static final double LEAST_SINR_DB = -40;

  private final UeContext ue;
  private final Assignment assignment;
  final TransportBlock block;

  Transmission(UeContext ue, Assignment assignment, TransportBlock block) {
    this.ue = ue;
    this.assignment = assignment;
    this.block = block;
  }

  public UeContext ue() {
    return ue;
  }

  public Assignment assignment() {
    return assignment;
  }

  /** Returns the assignment of the block's first transmission. */
  public Assignment first() {
    return block.first;
  }

  /**
   * Records that the UE has missed the DCI, and so neither sends nor receives this transmission.
   */
  public void missDci() {
    block.isMissed = true;
    ue.tally.add(Counter.DCIS_MISSED, 1);
  }

  public boolean isDciMissed() {
    return block.isMissed;
  }

  public void countSinr(double effectiveSinr) {
    long milliDb = Math.round(1000 * Math.max(LEAST_SINR_DB, Decibels.of(effectiveSinr)));
    ue.tally.add(Counter.RECEIVED_RBS, assignment.rbs());
    ue.tally.add(Counter.SINR_MILLI_DB, assignment.rbs() * milliDb);
  }

  /** Adds the transmission to the soft buffer, and returns the chance that decoding fails. */
  public double combine(double effectiveSinr) {
    return ue.harq.combine(block, assignment, effectiveSinr);
  }

  /** Records the ACK or NACK, which the scheduler learns in {@code feedbackSlot}. */
  public void acknowledge(boolean isDecoded, int feedbackSlot) {
    ue.harq.sent(block, isDecoded, assignment.slot(), feedbackSlot);
  }

  /** Hands the decoded block's bits to their packets. */
  public void deliver() {
    block.payload.decode(assignment.slot());
    ue.tally.add(Counter.BLOCKS_DECODED, 1);
  }
}
