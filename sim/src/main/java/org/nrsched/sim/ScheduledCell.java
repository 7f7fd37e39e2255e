package org.nrsched.sim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Grant;
import org.nrsched.core.Grid;
import org.nrsched.core.Need;
import org.nrsched.core.Slot;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.Signal;
import org.nrsched.sim.check.CheckedScheduler;
import org.nrsched.sim.check.Decision;
import org.nrsched.sim.diagnosis.SlotCensus;
import org.nrsched.sim.mac.Transmission;
import org.nrsched.sim.mac.UeContext;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.SlotPool;
import org.nrsched.sim.stats.DropResult;

/** One cell under one scheduler. Each slot: arrivals, feedback, grants, the link. */
final class ScheduledCell {
  private final int index;
  private final Frame frame;
  private final SlotPool slots;
  private final List<UeContext> ues;
  private final CheckedScheduler scheduler;

  private final boolean watchesIdleUes;
  private final Decoder decoder;
  private final SlotCensus census;
  private final Air air;
  private final MapRecorder map;

  private final Map<String, UeContext> byId = new HashMap<>();

  private final List<Transmission> transmissions = new ArrayList<>();
  private List<Signal> signals = List.of();
  private @Nullable Slot schedulerInput;

  ScheduledCell(DropSetup drop, int index, int schedulerIndex, List<UeContext> ues) {
    this.index = index;
    this.ues = ues;
    Scenario scenario = drop.scenario();
    frame = new Frame(scenario);
    slots = new SlotPool(scenario, scenario.link().harq());
    ues.forEach(bearer -> byId.put(bearer.ue.id(), bearer));
    scheduler = drop.newScheduler(schedulerIndex, index);

    ues.forEach(ue -> scheduler.addUe(ue.ue.id()));
    watchesIdleUes = scenario.link().harq() != null && scheduler.needs(Need.IDLE_UES);
    decoder = new Decoder(scenario, drop.config().sampling());
    census = new SlotCensus(scenario);
    air = drop.airs().get(schedulerIndex);
    map =
        new MapRecorder(
            scenario, drop.seed() == scenario.firstSeed() && ues.get(0).terminal.streams.ue() == 0);
  }

  void beginSlot(int slot) {
    for (UeContext bearer : ues) {
      bearer.startSlot(slot);
    }
    transmissions.clear();
    schedulerInput = frame.dataResPerRb(slot) == 0 ? null : offer(slot);
  }

  Optional<Slot> schedulerInput() {
    return Optional.ofNullable(schedulerInput);
  }

  /** Asks the scheduler, and puts all of the slot's blocks on the air. */
  void grant(int slot) {
    if (schedulerInput == null) {
      return;
    }
    add(slot, scheduler.schedule(slot, schedulerInput));
    census.take(frame.knownArrivalsSlot(slot), schedulerInput.grid(), ues, transmissions);
    signals = decoder.send(slot, transmissions);
    air.send(slot, index, signals);
  }

  /** Call it once every cell has granted. */
  void endSlot(int slot) {
    decoder.receive(slot, transmissions, signals, air);
    for (UeContext bearer : ues) {
      bearer.endSlot(slot);
    }
  }

  boolean needsWatchedThread() {
    return scheduler.needs(Need.WATCHED_THREAD);
  }

  List<UeContext> ues() {
    return ues;
  }

  /** Returns its part of the result, with its own UEs alone. */
  DropResult.Run finish() {
    return scheduler.finish(ues.stream().map(UeContext::finish).toList(), map.tiles());
  }

  void close() {
    scheduler.close();
  }

  private Slot offer(int slot) {
    Slot offered = slots.empty(slot);
    int decisionSlot = frame.dciSlot(slot);
    int knownArrivalsSlot = frame.knownArrivalsSlot(slot);
    for (UeContext bearer : ues) {
      bearer.offer(slot, decisionSlot, knownArrivalsSlot, offered, watchesIdleUes);
    }
    return offered;
  }

  private void add(int slot, Decision decision) {
    if (decision.before() != null) {
      add(slot, decision.before());
    }
    Grid grid = decision.allocation().slot().grid();
    for (int i = 0; i < decision.grants().size(); i++) {
      Grant grant = decision.grants().get(i);
      UeContext bearer = requireNonNull(byId.get(grant.ue()));
      boolean again = decision.isRetransmission(i);
      Transmission sent =
          new Transmission(
              bearer,
              grant,
              grant.intervals(grid),
              again ? bearer.failedBlock() : bearer.newBlock(slot, grid, grant),
              again);
      transmissions.add(sent);
      bearer.transmission = sent;
      bearer.countGrant(grid, grant);
      map.add(slot, grid, sent);
    }
  }
}
