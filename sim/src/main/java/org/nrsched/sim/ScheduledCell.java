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
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.grid.Dci;
import org.nrsched.radio.grid.ResourceGrid;
import org.nrsched.sim.check.AssignmentChecker;
import org.nrsched.sim.check.CheckedScheduler;
import org.nrsched.sim.check.Decision;
import org.nrsched.sim.diagnosis.SlotCensus;
import org.nrsched.sim.mac.Transmission;
import org.nrsched.sim.mac.UeContext;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.SlotPool;
import org.nrsched.sim.stats.DropResult;

/** One cell under one scheduler. It books the scheduler's grants on its grid, and sends them. */
final class ScheduledCell {
  private final int index;
  private final Frame frame;
  private final SlotPool slots;
  private final List<UeContext> ues;
  private final CheckedScheduler scheduler;

  private final boolean watchesIdleUes;
  private final ResourceGrid grid;
  private final AssignmentChecker checker;
  private final Decoder decoder;
  private final SlotCensus census;
  private final Air air;
  private final MapRecorder map;

  private final Map<String, UeContext> byId = new HashMap<>();

  private final Map<Integer, UeContext> byIndex = new HashMap<>();
  private final List<Transmission> transmissions = new ArrayList<>();
  private List<Signal> signals = List.of();
  private @Nullable Slot schedulerInput;

  ScheduledCell(DropSetup drop, int index, int schedulerIndex, List<UeContext> ues) {
    this.index = index;
    this.ues = ues;
    Scenario scenario = drop.scenario();
    frame = new Frame(scenario);
    slots = new SlotPool(scenario, scenario.link().harq());

    scheduler = drop.newScheduler(schedulerIndex, index);

    for (UeContext context : ues) {
      byId.put(context.ue.id(), context);
      byIndex.put(context.index(), context);
      scheduler.addUe(context.ue.id());
    }
    watchesIdleUes = scenario.link().harq() != null && scheduler.needs(Need.IDLE_UES);
    grid = new ResourceGrid(scenario.carrier().bwp().rbs(), 0);
    checker = new AssignmentChecker(scenario);
    decoder = new Decoder(scenario, drop.config().sampling());
    census = new SlotCensus(scenario);
    air = drop.airs().get(schedulerIndex);
    map = new MapRecorder(scenario, drop.seed() == scenario.firstSeed() && ues.get(0).index() == 0);
  }

  void beginSlot(int slot) {
    for (UeContext context : ues) {
      context.startSlot(slot);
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
    book(slot, scheduler.schedule(slot, schedulerInput));
    for (Assignment assignment : grid.assignments(frame.direction(), slot)) {
      transmissions.add(requireNonNull(byIndex.get(assignment.ue())).transmit());
    }
    census.take(frame.knownArrivalsSlot(slot), schedulerInput.grid(), ues, transmissions);
    signals = decoder.send(transmissions);
    air.send(slot, index, signals);
  }

  /** Call it once every cell has granted. */
  void endSlot(int slot) {
    decoder.receive(transmissions, signals, air);
    grid.advance();
    for (UeContext context : ues) {
      context.endSlot(slot);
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
    int dciSlot = frame.dciSlot(slot);
    int knownArrivalsSlot = frame.knownArrivalsSlot(slot);
    for (UeContext context : ues) {
      context.offer(slot, dciSlot, knownArrivalsSlot, offered, watchesIdleUes);
    }
    return offered;
  }

  private void book(int slot, Decision decision) {
    if (decision.before() != null) {
      book(slot, decision.before());
    }
    Grid band = decision.allocation().slot().grid();
    for (int i = 0; i < decision.grants().size(); i++) {
      Grant grant = decision.grants().get(i);
      UeContext context = requireNonNull(byId.get(grant.ue()));
      Assignment assignment =
          context.assign(
              grant,
              decision.isRetransmission(i),
              frame.resources(slot, grant.intervals(band)),
              new Dci(frame.dciSlot(slot), grant.frequencyFieldBits(band)));
      if (!grid.book(assignment)) {
        throw new IllegalStateException(grant + " meets an earlier booking in slot " + slot);
      }
      checker.check(
          assignment, context.book(assignment).first(), context.terminal.budget.fullPowerRbs());
      map.add(band, assignment, context.ue);
    }
  }
}
