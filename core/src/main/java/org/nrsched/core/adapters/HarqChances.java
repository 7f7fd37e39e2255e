package org.nrsched.core.adapters;

import static java.util.Objects.requireNonNull;

import org.nrsched.core.FailedBlock;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;

/** Counts the transmissions that HARQ and the delay budget leave for one UE's next block. */
final class HarqChances {
  /** Whether the queue was a full buffer when last seen. A failed block hides the queue. */
  private boolean fullBuffer;

  /** Notes the queue of a UE that is being adapted, and returns {@link #left}. */
  int update(Slot slot, Ue ue) {
    fullBuffer = ue.failedBlock() == null ? ue.payloadBits() == Ue.MAX_PAYLOAD_BITS : fullBuffer;
    return left(slot, ue);
  }

  /** Returns the chances from this slot on. A block of only full buffers is never late. */
  int left(Slot slot, Ue ue) {
    FailedBlock block = ue.failedBlock();
    int most = requireNonNull(slot.harq()).maxTransmissions();
    int left = Math.max(1, most - (block == null ? 0 : block.transmissions()));
    boolean neverLate =
        (block == null || block.flows().isEmpty()) ? fullBuffer : hasOnlyFullBuffers(block);
    return neverLate ? left : beforeDeadline(slot, ue, left);
  }

  /** Returns how often a UE's oldest bit can be sent before its deadline: 1 to {@code most}. */
  static int beforeDeadline(Slot slot, Ue ue, int most) {
    double slackMs = ue.delayBudgetMs() - ue.holDelayMs();
    return slot.upcoming().chances((int) (slackMs / slot.grid().slotMs()), most);
  }

  /** Returns whether even a packet that has just come could be sent only once. */
  static boolean isAlwaysOne(Slot slot, Ue ue) {
    int budgetSlots = (int) (ue.delayBudgetMs() / slot.grid().slotMs());
    return slot.upcoming().chances(budgetSlots - 1, 2) == 1;
  }

  private static boolean hasOnlyFullBuffers(FailedBlock block) {
    for (int i = 0; i < block.flows().size(); i++) {
      if (block.flows().get(i).payloadBits() < Ue.MAX_PAYLOAD_BITS) {
        return false;
      }
    }
    return true;
  }
}
