package org.nrsched.sim.mac;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Feedback;
import org.nrsched.core.Slot;
import org.nrsched.core.nr.McsTable;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.receiver.Codeword;
import org.nrsched.radio.receiver.SoftBuffer;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.Limit;
import org.nrsched.sim.stats.Tally;

/** One UE's HARQ processes in one direction. An ideal link leaves them all free. */
final class Harq {
  private final String ueId;
  private final Link link;
  private final McsTable mcsTable;
  private final Tally tally;

  /** The blocks that hold a process, oldest first. */
  private final List<TransportBlock> blocks = new ArrayList<>();

  private final BitSet busyProcesses = new BitSet();

  /** No process needs a look before this slot. */
  private int dueSlot = Integer.MAX_VALUE;

  Harq(String ueId, Link link, McsTable mcsTable, Tally tally) {
    this.ueId = ueId;
    this.link = link;
    this.mcsTable = mcsTable;
    this.tally = tally;
  }

  boolean hasFreeProcess() {
    return blocks.size() < link.harqProcesses();
  }

  int freeProcess() {
    return busyProcesses.nextClearBit(0);
  }

  /** Holds a block's process until the outcome of the transmission that is now booked is known. */
  void book(TransportBlock block) {
    if (block.transmissions == 0 && link.model() == Link.Model.HARQ) {
      blocks.add(block);
      busyProcesses.set(block.first.harqProcess());
    }
    block.feedbackSlot = Integer.MAX_VALUE;
    block.isMissed = false;
  }

  /**
   * Passes on the feedback that has arrived by the slot of the DCI, and returns the oldest block to
   * send again in the slot of the data.
   */
  @Nullable TransportBlock receiveFeedback(int dciSlot, int dataSlot, Slot schedulerInput) {
    if (dciSlot < dueSlot) {
      return null;
    }
    dueSlot = Integer.MAX_VALUE;
    TransportBlock oldest = null;
    for (int i = 0; i < blocks.size(); i++) {
      TransportBlock block = blocks.get(i);
      if (block.feedbackSlot > dciSlot) {
        dueSlot = Math.min(dueSlot, block.feedbackSlot);
        continue;
      }
      // After a missed DCI the gNB hears neither ACK nor NACK, which says nothing of the MCS.
      if (block.awaitsFeedback && !block.isMissed) {
        schedulerInput.addFeedback(
            new Feedback(ueId, block.sentSlot, block.transmissions, block.isDecoded));
      }
      block.awaitsFeedback = false;
      if (block.isDecoded || block.transmissions == link.maxTransmissions()) {
        free(i--);
      } else if (!block.payload.isWanted(dataSlot)) {
        // Its packets are lost at their own deadlines.
        tally.add(Counter.BLOCKS_GIVEN_UP, 1);
        free(i--);
      } else if (oldest == null) {
        oldest = block;
        dueSlot = dciSlot;
      }
    }
    return oldest;
  }

  /** Combines a transmission with the earlier ones, and returns the chance that decoding fails. */
  double combine(TransportBlock block, Assignment assignment, double effectiveSinr) {
    Assignment first = block.first;
    int firstRes = first.resources().dataRes();
    if (block.buffer == null) {
      block.buffer =
          new SoftBuffer(
              link.combining(),
              new Codeword(mcsTable.mcs(first.mcs()), first.tbsBits(), firstRes * first.rank()));
    }
    block.buffer.add(effectiveSinr, (double) assignment.resources().dataRes() / firstRes);
    return block.buffer.errorRate();
  }

  /** Records a transmission's outcome, which the scheduler learns in {@code feedbackSlot}. */
  void sent(TransportBlock block, boolean isDecoded, int slot, int feedbackSlot) {
    if (block.transmissions++ == 0) {
      tally.add(Counter.FIRST_FAILURES, isDecoded ? 0 : 1);
    }
    block.isDecoded = isDecoded;
    block.sentSlot = slot;
    block.feedbackSlot = feedbackSlot;
    block.awaitsFeedback = true;
    dueSlot = Math.min(dueSlot, feedbackSlot);
    if (!isDecoded) {
      block.payload.fail(block.isMissed ? Limit.CONTROL : Limit.BLOCK_ERRORS);
      if (block.transmissions == link.maxTransmissions()) {
        block.payload.abandon();
        tally.add(Counter.BLOCKS_GIVEN_UP, 1);
      }
    }
  }

  private void free(int index) {
    busyProcesses.clear(blocks.remove(index).first.harqProcess());
  }
}
