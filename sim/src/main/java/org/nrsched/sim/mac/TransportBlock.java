package org.nrsched.sim.mac;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.FailedBlock;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.receiver.SoftBuffer;

/**
 * A transport block, from the booking of its first transmission until its HARQ process is freed.
 */
final class TransportBlock {
  /** Every retransmission keeps the MCS, the rank, the TBS and the process of this assignment. */
  final Assignment first;

  /** The sender fills the payload when it first sends the block. */
  final Payload payload;

  int transmissions;
  int sentSlot;

  /** The slot from which the scheduler knows the outcome; none while a transmission is booked. */
  int feedbackSlot = Integer.MAX_VALUE;

  boolean awaitsFeedback;
  boolean isDecoded;

  /** Whether the UE has missed the DCI of the latest transmission. */
  boolean isMissed;

  /** The receiver makes the buffer when it first hears the block. */
  @Nullable SoftBuffer buffer;

  TransportBlock(Assignment first, Payload payload) {
    this.first = first;
    this.payload = payload;
  }

  /** Returns what a scheduler is told of the block when it grants a slot. */
  FailedBlock describe(int slot, double slotMs) {
    return new FailedBlock(
        first.mcs(),
        first.rank(),
        first.tbsBits(),
        first.rbs(),
        transmissions,
        payload.delaySlots(slot) * slotMs,
        payload.flows(slot));
  }
}
