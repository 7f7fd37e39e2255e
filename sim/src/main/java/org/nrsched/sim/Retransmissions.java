package org.nrsched.sim;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.core.Catalog;
import org.nrsched.core.Grant;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.sim.link.Harq;
import org.nrsched.sim.link.Retransmitter;

/** Takes in one cell's HARQ feedback, and finds room for the blocks that must be sent again. */
final class Retransmissions {
  private final Scheduler placer;

  /** In the order of the slot's UEs. */
  private final List<Bearer> senders = new ArrayList<>();

  private final List<Harq.Block> blocks = new ArrayList<>();

  Retransmissions(boolean contiguous, Catalog catalog) {
    placer =
        new Scheduler(
            new Retransmitter(contiguous, ue -> blocks.get(ue.index()).first().rbs()),
            catalog.scheduler("dase", "sum-rate").metric());
  }

  /**
   * Places them in an {@code empty} slot, on the feedback that had come by {@code decisionSlot}.
   */
  List<Transmission> place(int slot, int decisionSlot, List<Bearer> bearers, Slot empty) {
    senders.clear();
    blocks.clear();
    for (Bearer bearer : bearers) {
      Harq.Block block = bearer.harq.receiveFeedback(decisionSlot);
      if (block != null) {
        senders.add(bearer);
        blocks.add(block);
        empty.add(bearer.describeRetransmission(slot, block));
      }
    }
    if (blocks.isEmpty()) {
      return List.of();
    }
    Decision decision = Decision.checked(placer.schedule(empty));
    List<Transmission> placed = new ArrayList<>();
    for (int i = 0; i < decision.grants().size(); i++) {
      int ue = decision.ueIndex(i);
      Grant grant = decision.grants().get(i);
      placed.add(
          new Transmission(
              senders.get(ue), grant, grant.intervals(empty.grid()), blocks.get(ue), true));
    }
    return placed;
  }
}
