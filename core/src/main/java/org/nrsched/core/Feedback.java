package org.nrsched.core;

/**
 * An ACK or a NACK, in the first slot that can act on it.
 *
 * @param ue the UE's id
 * @param sentSlot the {@linkplain Slot#number() number} of the slot in which the block was sent
 * @param transmission 1 for the block's first, 2 for its second, and so on
 * @param ack whether the block is now decoded
 */
public record Feedback(String ue, long sentSlot, int transmission, boolean ack) {}
