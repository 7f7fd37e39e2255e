package org.nrsched.sim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Grant;
import org.nrsched.core.Grid;
import org.nrsched.core.Need;
import org.nrsched.core.Slot;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.grid.Dci;
import org.nrsched.radio.grid.ResourceGrid;
import org.nrsched.sim.check.AssignmentChecker;
import org.nrsched.sim.check.CheckedScheduler;
import org.nrsched.sim.check.Decision;
import org.nrsched.sim.control.ControlRegion;
import org.nrsched.sim.diagnosis.SlotCensus;
import org.nrsched.sim.mac.CsiFeed;
import org.nrsched.sim.mac.Transmission;
import org.nrsched.sim.mac.UeContext;
import org.nrsched.sim.scenario.Control;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.SlotPool;
import org.nrsched.sim.stats.DropResult;

/** One cell under one scheduler. It books the scheduler's grants on its grid, and sends them. */
final class ScheduledCell {
  private final int index;
  private final int totalSlots;
  private final Frame frame;
  private final SlotPool slots;
  private final List<UeContext> ues;
  private final CheckedScheduler scheduler;

  private final boolean watchesIdleUes;
  private final ResourceGrid grid;
  private final AssignmentChecker checker;
  private final @Nullable ControlRegion control;
  private final Decoder decoder;
  private final SlotCensus census;
  private final Air air;
  private final MapRecorder map;

  private final Map<String, UeContext> byId = new HashMap<>();

  private final Map<Integer, UeContext> byIndex = new HashMap<>();
  private final List<Transmission> transmissions = new ArrayList<>();

  private int slot;

  /** The first slot that has not been granted. In the uplink, it runs K2 or more slots ahead. */
  private int dataSlot;

  private @Nullable Slot schedulerInput;

  ScheduledCell(
      DropSetup drop,
      int index,
      int schedulerIndex,
      List<UeContext> ues,
      Function<UeContext, CsiFeed> downlinkReports) {
    this.index = index;
    this.ues = ues;
    Scenario scenario = drop.scenario();
    totalSlots = scenario.totalSlots();
    frame = new Frame(scenario);
    slots = new SlotPool(scenario, scenario.link().harq());

    scheduler = drop.newScheduler(schedulerIndex, index);

    for (UeContext context : ues) {
      byId.put(context.ue.id(), context);
      byIndex.put(context.index(), context);
      scheduler.addUe(context.ue.id());
    }
    watchesIdleUes = scenario.link().harq() != null && scheduler.needs(Need.IDLE_UES);
    grid = new ResourceGrid(scenario.carrier().bwp().rbs(), frame.longestDciLeadSlots());
    checker = new AssignmentChecker(scenario);
    Control settings = scenario.control();
    control =
        settings == null
            ? null
            : new ControlRegion(
                scenario,
                settings,
                index,
                scheduler.isContiguous(),
                drop.controlAirs().get(schedulerIndex),
                ues,
                downlinkReports);
    decoder = new Decoder(scenario, drop.config().sampling());
    census = new SlotCensus(scenario);
    air = drop.airs().get(schedulerIndex);
    map = new MapRecorder(scenario, drop.seed() == scenario.firstSeed() && ues.get(0).index() == 0);
  }

  void beginSlot(int newSlot) {
    slot = newSlot;
    for (UeContext context : ues) {
      context.startSlot(slot);
    }
    transmissions.clear();
    schedulerInput = offerNext();
  }

  /** Returns the next data slot that the current slot must grant, if any is left. */
  Optional<Slot> schedulerInput() {
    return Optional.ofNullable(schedulerInput);
  }

  /** Asks the scheduler about that data slot, and books its grants. */
  void grantNext() {
    if (schedulerInput != null) {
      book(scheduler.schedule(dataSlot, schedulerInput));
      if (control != null) {
        control.close(dataSlot);
      }
      dataSlot++;
      schedulerInput = offerNext();
    }
  }

  /** Makes the grants that are left, and puts what is booked for the current slot on the air. */
  void grantAndSend() {
    while (schedulerInput != null) {
      grantNext();
    }
    if (control != null) {
      control.send();
    }
    if (frame.dataResPerRb(slot) > 0) {
      for (Assignment assignment : grid.assignments(frame.direction(), slot)) {
        transmissions.add(requireNonNull(byIndex.get(assignment.ue())).transmit());
      }
      double cceUse = control == null ? 0 : control.cceUse(slot);
      census.take(frame.knownArrivalsSlot(slot), slots.grid(slot), ues, transmissions, cceUse);
      air.send(slot, index, decoder.send(transmissions));
    }
  }

  /** Decodes the slot's blocks. Every cell must have sent by now. */
  void endSlot() {
    if (control != null) {
      control.receive(slot);
    }
    decoder.receive(transmissions, air);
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

  /** Returns the cell's part of the result. */
  DropResult.Run finish() {
    return scheduler.finish(ues.stream().map(UeContext::finish).toList(), map.tiles());
  }

  void close() {
    scheduler.close();
  }

  private @Nullable Slot offerNext() {
    while (frame.dataResPerRb(dataSlot) == 0) {
      dataSlot++;
    }
    int dciSlot = frame.dciSlot(dataSlot);
    // A DCI that is due before the drop begins is sent in its first slot.
    if (dciSlot > slot || dataSlot >= totalSlots) {
      return null;
    }
    Slot input = slots.empty(dataSlot);
    if (control != null) {
      control.open(input, dciSlot);
    }
    int knownArrivalsSlot = frame.knownArrivalsSlot(dataSlot);
    for (UeContext context : ues) {
      if (context.offer(dciSlot, knownArrivalsSlot, input, watchesIdleUes) && control != null) {
        control.describe(context);
      }
    }
    return input;
  }

  private void book(Decision decision) {
    if (decision.before() != null) {
      book(decision.before());
    }
    Grid band = decision.allocation().slot().grid();
    for (int i = 0; i < decision.grants().size(); i++) {
      Grant grant = decision.grants().get(i);
      UeContext context = requireNonNull(byId.get(grant.ue()));
      Assignment assignment =
          context.assign(
              grant,
              decision.isRetransmission(i),
              frame.resources(dataSlot, grant.intervals(band)),
              control == null
                  ? new Dci(frame.dciSlot(dataSlot), grant.frequencyFieldBits(band))
                  : control.dci(decision.allocation(), i));
      if (!grid.book(assignment)) {
        throw new IllegalStateException(grant + " meets an earlier booking in slot " + dataSlot);
      }
      Transmission booked = context.book(assignment);
      checker.check(assignment, booked.first(), context.terminal.budget.fullPowerRbs());
      if (control != null) {
        control.book(booked);
      }
      map.add(band, assignment, context.ue);
    }
  }
}
