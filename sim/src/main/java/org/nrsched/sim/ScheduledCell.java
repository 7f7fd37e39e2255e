package org.nrsched.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Grant;
import org.nrsched.core.Grid;
import org.nrsched.core.Slot;
import org.nrsched.core.nr.Interval;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.Signal;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;

/** One cell under one scheduler. Each slot: arrivals, retransmissions, new grants, the link. */
final class ScheduledCell {
  private final int index;
  private final Frame frame;
  private final SlotPool slots;
  private final List<Bearer> bearers;
  private final CheckedScheduler scheduler;
  private final Retransmissions retransmissions;
  private final Decoder decoder;
  private final Air air;
  private final MapRecorder map;

  /** The bearers of {@link #question}'s UEs, in its order. */
  private final List<Bearer> offered = new ArrayList<>();

  private final List<Transmission> transmissions = new ArrayList<>();
  private List<Signal> signals = List.of();
  private @Nullable Slot question;

  ScheduledCell(DropSetup drop, int index, int schedulerIndex, List<Bearer> bearers) {
    this.index = index;
    this.bearers = bearers;
    Scenario scenario = drop.scenario();
    frame = new Frame(scenario);
    slots = new SlotPool(scenario);
    scheduler = new CheckedScheduler(drop, schedulerIndex, index);
    retransmissions = new Retransmissions(scheduler.isContiguous(), drop.catalog());
    decoder = new Decoder(scenario, drop.config().sampling());
    air = drop.airs().get(schedulerIndex);
    map =
        new MapRecorder(
            scenario,
            drop.seed() == scenario.firstSeed() && bearers.get(0).terminal.streams.ue() == 0);
  }

  void beginSlot(int slot) {
    for (Bearer bearer : bearers) {
      bearer.startSlot(slot);
    }
    transmissions.clear();
    question = frame.dataResPerRb(slot) == 0 ? null : offer(slot);
  }

  Optional<Slot> question() {
    return Optional.ofNullable(question);
  }

  /** Asks the scheduler, and puts all of the slot's blocks on the air. */
  void grant(int slot) {
    if (question == null) {
      return;
    }
    Grid grid = question.grid();
    Decision decision = scheduler.schedule(slot, question);
    for (int i = 0; i < decision.grants().size(); i++) {
      Bearer bearer = offered.get(decision.ueIndex(i));
      Grant grant = decision.grants().get(i);
      add(
          slot,
          grid,
          new Transmission(
              bearer, grant, grant.intervals(grid), bearer.newBlock(slot, grid, grant), false));
    }
    signals = decoder.send(slot, transmissions);
    air.send(slot, index, signals);
  }

  /** Call it once every cell has granted. */
  void endSlot(int slot) {
    decoder.receive(slot, transmissions, signals, air);
    for (Bearer bearer : bearers) {
      bearer.endSlot(slot);
    }
  }

  boolean isBuiltIn() {
    return scheduler.isBuiltIn();
  }

  List<Bearer> bearers() {
    return bearers;
  }

  /** Returns its part of the result, with its own UEs alone. */
  DropResult.Run finish() {
    return scheduler.finish(bearers.stream().map(Bearer::finish).toList(), map.tiles());
  }

  void close() {
    scheduler.close();
  }

  /** Draws up the scheduler's slot: what the retransmissions leave, and the UEs that have data. */
  private Slot offer(int slot) {
    List<Transmission> resent =
        retransmissions.place(slot, frame.decisionSlot(slot), bearers, slots.empty(slot));
    Slot left = slots.empty(slot);
    left.maxGrants(left.maxGrants() - resent.size());
    for (Transmission sent : resent) {
      add(slot, left.grid(), sent);
      for (Interval run : sent.rbs()) {
        left.reserve(run.startRb(), run.rbs());
      }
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

  private void add(int slot, Grid grid, Transmission sent) {
    transmissions.add(sent);
    sent.bearer().countGrant(slot, grid, sent.place());
    map.add(slot, grid, sent);
  }
}
