package org.nrsched.core.adapters;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.nrsched.core.Adaptation;
import org.nrsched.core.Allocation;
import org.nrsched.core.FailedBlock;
import org.nrsched.core.Feedback;
import org.nrsched.core.LinkAdapter;
import org.nrsched.core.Need;
import org.nrsched.core.Options;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;

/**
 * The strongest plain outer loop, as a baseline for {@link Risk}. It has one SINR offset for each
 * UE and no forecast. It spends a grant's padding on a lower MCS, and takes fixed precautions on a
 * block's last chance. Its constants were tuned on the same scenarios as those of {@link Risk}.
 */
public final class OllaPlus implements LinkAdapter {
  private static final double MIN_OFFSET_DB = -15;
  private static final double MAX_OFFSET_DB = 5;

  /** Feedback comes within this many slots. */
  private static final int FEEDBACK_SLOTS = 256;

  private static final class Loop {
    /** By slot: whether padding took the block's MCS well below what the offset gave. */
    final BitSet padded = new BitSet(FEEDBACK_SLOTS);

    final HarqChances chances = new HarqChances();
    double offsetDb;
    long feedbackCount;

    Loop(double startDb) {
      offsetDb = startDb;
    }
  }

  private double bler = 0.2;
  private double stepDb = 0.2;
  private double firstStepDb = 1.5;
  private double startDb = -2;
  private double onlyChanceDb = 8;
  private double retxShare = 0.4;
  private double lastRetxShare = 4;
  private final Map<String, Loop> loops = new HashMap<>();

  @Override
  public String name() {
    return "olla-plus";
  }

  @Override
  public String description() {
    return "a tuned outer loop that spends padding on a lower MCS, and guards a block's last"
        + " chance. Options: see docs/schedulers.md";
  }

  @Override
  public void configure(Options options) {
    bler = options.number("bler", bler, 1e-5, 0.5);
    stepDb = options.number("stepDb", stepDb, 0, 5);
    firstStepDb = options.number("firstStepDb", firstStepDb, 0, 5);
    startDb = options.number("startDb", startDb, MIN_OFFSET_DB, MAX_OFFSET_DB);
    onlyChanceDb = options.number("onlyChanceDb", onlyChanceDb, 0, 20);
    retxShare = options.number("retxShare", retxShare, 0.01, 100);
    lastRetxShare = options.number("lastRetxShare", lastRetxShare, 0.01, 100);
  }

  @Override
  public Set<Need> needs() {
    return Set.of(Need.IDLE_UES);
  }

  @Override
  public void removeUe(String id) {
    loops.remove(id);
  }

  @Override
  public void learn(Slot slot) {
    for (int i = 0; i < slot.feedback().size(); i++) {
      Feedback feedback = slot.feedback().get(i);
      Loop loop = loopOf(feedback.ue());
      // The ACK of a padded block does not show that the offset could be higher.
      boolean tooEasy =
          feedback.ack() && loop.padded.get(Math.floorMod(feedback.sentSlot(), FEEDBACK_SLOTS));
      if (feedback.transmission() == 1 && !tooEasy) {
        loop.feedbackCount++;
        double step = Math.max(stepDb, firstStepDb / Math.sqrt((double) loop.feedbackCount));
        double offsetDb = loop.offsetDb + step * (feedback.ack() ? bler : bler - 1);
        loop.offsetDb = Math.max(MIN_OFFSET_DB, Math.min(MAX_OFFSET_DB, offsetDb));
      }
    }
  }

  @Override
  public void adapt(Slot slot, Ue ue, Adaptation adaptation) {
    Loop loop = loopOf(ue.id());
    FailedBlock block = ue.failedBlock();
    boolean lastChance = loop.chances.update(slot, ue) == 1;
    // A margin for blocks that have waited until their last chance would lengthen the queues.
    boolean onlyChance = block == null && lastChance && HarqChances.isAlwaysOne(slot, ue);
    adaptation.offsetDb(loop.offsetDb - (onlyChance ? onlyChanceDb : 0));
    if (block != null) {
      double share = lastChance ? lastRetxShare : block.transmissions() == 1 ? retxShare : 1;
      adaptation.retransmissionRbs(GrantRules.retxRbs(slot.grid(), block, share));
    }
  }

  @Override
  public void revise(Allocation allocation) {
    int at = Math.floorMod(allocation.slot().number(), FEEDBACK_SLOTS);
    for (int grant = 0; grant < allocation.grantCount(); grant++) {
      int mcs = allocation.mcs(grant);
      GrantRules.spendPadding(allocation, grant);
      Loop loop = loopOf(allocation.candidate(grant).ue().id());
      loop.padded.set(at, allocation.mcs(grant) < mcs - 1);
    }
  }

  private Loop loopOf(String id) {
    Loop loop = loops.get(id);
    if (loop == null) {
      loop = new Loop(startDb);
      loops.put(id, loop);
    }
    return loop;
  }
}
