package org.nrsched.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Grant;
import org.nrsched.core.Grid;
import org.nrsched.core.Slot;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Tally;

/** The cell under one scheduler. Each slot: arrivals, retransmissions, new grants, the link. */
final class Cell {
  private final boolean usesHarq;
  private final Frame frame;
  private final SlotPool slots;
  private final List<Bearer> bearers;
  private final CheckedScheduler scheduler;
  private final Retransmissions retransmissions;
  private final Decoder decoder;
  private final MapRecorder map;

  /** The bearers of {@link #question}'s UEs, in its order. */
  private final List<Bearer> offered = new ArrayList<>();

  private @Nullable Slot question;

  Cell(
      Scenario scenario,
      List<Terminal> terminals,
      CheckedScheduler scheduler,
      Retransmissions retransmissions,
      Decoder decoder,
      MapRecorder map) {
    this.scheduler = scheduler;
    this.retransmissions = retransmissions;
    this.decoder = decoder;
    this.map = map;
    usesHarq = scenario.link().model() == Link.Model.HARQ;
    frame = new Frame(scenario);
    slots = new SlotPool(scenario);
    bearers = terminals.stream().map(terminal -> new Bearer(scenario, terminal)).toList();
  }

  void beginSlot(int slot) {
    for (Bearer bearer : bearers) {
      bearer.startSlot(slot);
    }
    question = frame.dataResPerRb(slot) == 0 ? null : offer(slot, retransmit(slot));
  }

  Optional<Slot> question() {
    return Optional.ofNullable(question);
  }

  void endSlot(int slot) {
    if (question != null) {
      sendNewData(slot, question.grid(), scheduler.schedule(slot, question));
    }
    for (Bearer bearer : bearers) {
      bearer.endSlot(slot);
    }
  }

  Tally tally(int ue) {
    return bearers.get(ue).tally;
  }

  DropResult.Run finish() {
    return scheduler.finish(bearers.stream().map(Bearer::finish).toList(), map.tiles());
  }

  void close() {
    scheduler.close();
  }

  private List<Transmission> retransmit(int slot) {
    if (!usesHarq) {
      return List.of();
    }
    Slot empty = slots.empty(slot);
    List<Transmission> resent =
        retransmissions.place(slot, frame.decisionSlot(slot), bearers, empty);
    for (Transmission sent : resent) {
      transmit(slot, empty.grid(), sent);
    }
    return resent;
  }

  /** Draws up the scheduler's slot: what the retransmissions leave, and the UEs that have data. */
  private Slot offer(int slot, List<Transmission> resent) {
    Slot left = slots.empty(slot);
    left.maxGrants(left.maxGrants() - resent.size());
    for (Transmission sent : resent) {
      sent.place().intervals(left.grid()).forEach(run -> left.reserve(run.startRb(), run.rbs()));
    }
    offered.clear();
    int knownArrivalsSlot = frame.knownArrivalsSlot(slot);
    for (Bearer bearer : bearers) {
      if (bearer.offer(slot, knownArrivalsSlot)) {
        offered.add(bearer);
        left.add(bearer.ue);
      }
    }
    return left;
  }

  private void sendNewData(int slot, Grid grid, Decision decision) {
    for (int i = 0; i < decision.grants().size(); i++) {
      Bearer bearer = offered.get(decision.ueIndex(i));
      Grant grant = decision.grants().get(i);
      transmit(
          slot, grid, new Transmission(bearer, grant, bearer.newBlock(slot, grid, grant), false));
    }
  }

  private void transmit(int slot, Grid grid, Transmission sent) {
    Bearer bearer = sent.bearer();
    bearer.countGrant(slot, grid, sent.place());
    map.add(slot, grid, sent);
    boolean decoded = !usesHarq || decoder.decodes(slot, grid, sent);
    if (usesHarq) {
      bearer.harq.sent(sent.block(), decoded, frame.feedbackSlot(slot));
    }
    if (decoded) {
      bearer.decode(slot, sent.block().load(), sent.block().first().tbsBits());
    }
  }
}
