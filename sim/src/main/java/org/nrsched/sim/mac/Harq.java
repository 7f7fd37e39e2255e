package org.nrsched.sim.mac;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.FailedBlock;
import org.nrsched.core.Feedback;
import org.nrsched.core.Flow;
import org.nrsched.core.Grant;
import org.nrsched.core.Grid;
import org.nrsched.core.Slot;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.receiver.Codeword;
import org.nrsched.radio.receiver.Combining;
import org.nrsched.radio.receiver.SoftBuffer;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.Tally;

/** One UE's HARQ processes under one scheduler. */
public final class Harq {

  /** The data in a block. */
  public interface Content {
    /** Returns the age of its oldest bit at the end of a slot. */
    int delaySlots(int slot);

    /** Returns the flows that are still wanted of it, or none if the UE has only one. */
    List<Flow> flows(int slot);

    /** Returns whether any of it is still to be sent. */
    boolean isWanted();

    void decode(int slot);

    /** Marks it as awaiting a retransmission. */
    void fail();

    /** Loses every packet that has a piece in it. */
    void abandon();
  }

  /** A transport block in a process. */
  public static final class Block {
    private final Grant first;
    private final Report firstReport;
    private final int firstRes;
    private final Grid grid;
    private final Combining combining;
    private final Content content;

    /** Made when the block first crosses a real link. */
    private @Nullable SoftBuffer buffer;

    private int transmissions;
    private int sentSlot;
    private int feedbackSlot;
    private boolean awaitsFeedback;
    private boolean decoded;

    public Block(Grant first, Report firstReport, Grid grid, Combining combining, Content content) {
      this.first = first;
      this.firstReport = firstReport;
      this.content = content;
      firstRes = first.rbs() * grid.dataResPerRb();
      this.grid = grid;
      this.combining = combining;
    }

    /** Returns the first grant, whose MCS, rank and TBS every retransmission keeps. */
    public Grant first() {
      return first;
    }

    public Report firstReport() {
      return firstReport;
    }

    public Content content() {
      return content;
    }

    /** Returns what a scheduler is told of it in a slot. */
    public FailedBlock describe(int slot, double slotMs) {
      return new FailedBlock(
          first.mcs(),
          first.rank(),
          first.tbsBits(),
          first.rbs(),
          transmissions,
          content.delaySlots(slot) * slotMs,
          content.flows(slot));
    }

    /** Adds a transmission to the earlier ones, and returns the chance that decoding fails. */
    public double errorRate(double effectiveSinr, int res) {
      if (buffer == null) {
        buffer =
            new SoftBuffer(
                combining,
                new Codeword(
                    grid.mcsTable().mcs(first.mcs()), first.tbsBits(), firstRes * first.rank()));
      }
      buffer.add(effectiveSinr, (double) res / firstRes);
      return buffer.errorRate();
    }
  }

  private final Link link;

  private final Tally tally;

  private final List<Block> processes = new ArrayList<>();

  /** No process needs a look before this slot. */
  private int dueSlot = Integer.MAX_VALUE;

  public Harq(Link link, Tally tally) {
    this.link = link;
    this.tally = tally;
  }

  public boolean hasFreeProcess() {
    return processes.size() < link.harqProcesses();
  }

  /**
   * Passes on the feedback that has arrived by a slot, and returns the oldest block to send again.
   */
  public @Nullable Block receiveFeedback(int slot, Slot schedulerInput) {
    if (slot < dueSlot) {
      return null;
    }
    dueSlot = Integer.MAX_VALUE;
    Block oldest = null;
    for (int i = 0; i < processes.size(); i++) {
      Block block = processes.get(i);
      if (block.feedbackSlot > slot) {
        dueSlot = Math.min(dueSlot, block.feedbackSlot);
        continue;
      }
      if (block.awaitsFeedback) {
        schedulerInput.addFeedback(
            new Feedback(block.first.ue(), block.sentSlot, block.transmissions, block.decoded));
      }
      block.awaitsFeedback = false;
      if (block.decoded || block.transmissions == link.maxTransmissions()) {
        processes.remove(i--);
      } else if (!block.content.isWanted()) {
        giveUp(block);
        processes.remove(i--);
      } else if (oldest == null) {
        oldest = block;
        dueSlot = slot;
      }
    }
    return oldest;
  }

  /** Records a transmission and its outcome, which the scheduler learns in {@code feedbackSlot}. */
  public void sent(Block block, boolean decoded, int slot, int feedbackSlot) {
    if (block.transmissions++ == 0) {
      processes.add(block);
      tally.add(Counter.FIRST_FAILURES, decoded ? 0 : 1);
    }
    block.decoded = decoded;
    block.sentSlot = slot;
    block.feedbackSlot = feedbackSlot;
    block.awaitsFeedback = true;
    dueSlot = Math.min(dueSlot, feedbackSlot);
    if (!decoded) {
      block.content.fail();
      if (block.transmissions == link.maxTransmissions()) {
        giveUp(block);
      }
    }
  }

  private void giveUp(Block block) {
    block.content.abandon();
    tally.add(Counter.BLOCKS_GIVEN_UP, 1);
  }
}
