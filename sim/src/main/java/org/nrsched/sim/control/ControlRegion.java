package org.nrsched.sim.control;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.nrsched.core.Allocation;
import org.nrsched.core.Slot;
import org.nrsched.core.control.Coreset;
import org.nrsched.core.control.SearchSpace;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.control.ControlAir;
import org.nrsched.radio.control.ControlReceiver;
import org.nrsched.radio.control.DciFormat;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.grid.Dci;
import org.nrsched.sim.mac.CsiFeed;
import org.nrsched.sim.mac.Transmission;
import org.nrsched.sim.mac.UeContext;
import org.nrsched.sim.scenario.Carrier;
import org.nrsched.sim.scenario.Control;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.scenario.Scenario;

/**
 * One cell's CORESET under one scheduler. It tells the scheduler where each UE's DCI may lie, keeps
 * the CCEs that are booked, and decides which DCIs are missed. On an ideal link, none is.
 */
public final class ControlRegion {
  /** CORESET 0 belongs to the common search spaces. */
  private static final int CORESET_ID = 1;

  private static final int SLOTS_PER_FRAME_AT_15_KHZ = 10;

  private final int cell;
  private final Frame frame;
  private final int slotsPerFrame;
  private final boolean canMiss;
  private final Coreset coreset;
  private final int dciBits;
  private final int frequencyFieldBits;
  private final AggregationLevels levels;
  private final ControlReceiver receiver;
  private final ControlAir air;
  private final Map<UeContext, DciLink> links = new HashMap<>();

  /** The UEs of the scheduler's current input that could be granted. */
  private final List<UeContext> offered = new ArrayList<>();

  /** The transmissions that the current slot announces. */
  private final List<Transmission> announced = new ArrayList<>();

  private final BitSet takenCces = new BitSet();
  private final int[] firstCces = new int[SearchSpace.MAX_CANDIDATES];

  /** A ring, by data slot, of the share of the CCEs in use once that slot was granted. */
  private final double[] cceUses;

  private int dciSlot = Integer.MIN_VALUE;
  private int slotFactor;

  /** {@code reports} gives each UE's downlink CSI, which in an uplink is not that of its data. */
  public ControlRegion(
      Scenario scenario,
      Control control,
      int cell,
      boolean isContiguous,
      ControlAir air,
      List<UeContext> ues,
      Function<UeContext, CsiFeed> reports) {
    this.cell = cell;
    this.air = air;
    Carrier carrier = scenario.carrier();
    frame = new Frame(scenario);
    slotsPerFrame = SLOTS_PER_FRAME_AT_15_KHZ << carrier.numerology();
    canMiss = scenario.link().harq() != null;
    coreset = control.coreset(carrier.bwp(), cell);
    DciFormat format = scenario.sharedChannel().dciFormat(control);
    dciBits = format.payloadBits(scenario.grid(), isContiguous);
    frequencyFieldBits = format.frequencyBits(scenario.grid(), isContiguous);
    int firstRb = Control.firstRb(carrier.bwp());
    boolean isIdeal = scenario.link().receiver() == Link.Receiver.IDEAL;
    receiver = new ControlReceiver(coreset, firstRb, cell, scenario.radio().ueAntennas(), isIdeal);
    levels = new AggregationLevels(control, carrier, dciBits, receiver);
    ControlCqi cqi = new ControlCqi(scenario.controlDownlink().grid(), firstRb, coreset.rbs());
    ues.forEach(ue -> links.put(ue, new DciLink(scenario, ue, reports.apply(ue), levels, cqi)));
    cceUses = new double[frame.longestDciLeadSlots() + 1];
  }

  /** Gives a scheduler's empty input its CCEs, less those of other data slots' DCIs. */
  public void open(Slot input, int newDciSlot) {
    if (newDciSlot != dciSlot) {
      dciSlot = newDciSlot;
      slotFactor = SearchSpace.slotFactor(CORESET_ID, Math.floorMod(dciSlot, slotsPerFrame));
      takenCces.clear();
    }
    input.cces(coreset.cces());
    for (int cce = takenCces.nextSetBit(0); cce >= 0; cce = takenCces.nextSetBit(cce + 1)) {
      input.reserveCce(cce);
    }
    offered.clear();
  }

  /** Gives a UE of that input its aggregation level and its candidates. An idle UE gets none. */
  public void describe(UeContext context) {
    if (!context.ue.isEligible()) {
      context.ue.pdcchCandidates(context.ue.aggregationLevel(), firstCces, 0);
      return;
    }
    DciLink link = linkOf(context);
    int index = link.levelIndex(dciSlot);
    int level = levels.levels[index];
    int candidates = link.isPaused(dciSlot) ? 0 : levels.candidates[index];
    int y = SearchSpace.y(link.rnti, slotFactor);
    SearchSpace.firstCces(y, coreset.cces(), level, candidates, firstCces);
    context.ue.pdcchCandidates(level, firstCces, candidates);
    offered.add(context);
  }

  /** Returns the DCI that an allocation has placed for one of its grants. */
  public Dci dci(Allocation allocation, int grant) {
    int level = allocation.candidate(grant).ue().aggregationLevel();
    return new Dci(dciSlot, frequencyFieldBits, dciBits, level, allocation.firstCce(grant));
  }

  public void book(Transmission transmission) {
    Dci dci = transmission.assignment().dci();
    if (!isFree(dci.firstCce(), dci.level())) {
      throw new IllegalStateException(dci + " meets an earlier DCI");
    }
    takenCces.set(dci.firstCce(), dci.firstCce() + dci.level());
    announced.add(transmission);
  }

  /** Notes which UEs have no free candidate, now that a data slot's grants are booked. */
  public void close(int dataSlot) {
    cceUses[dataSlot % cceUses.length] = (double) takenCces.cardinality() / coreset.cces();
    for (UeContext context : offered) {
      boolean isBlocked = true;
      for (int i = 0; i < context.ue.pdcchCandidateCount() && isBlocked; i++) {
        isBlocked = !isFree(context.ue.firstCce(i), context.ue.aggregationLevel());
      }
      if (isBlocked) {
        context.noteBlocked(dataSlot);
      }
    }
  }

  public double cceUse(int dataSlot) {
    return cceUses[dataSlot % cceUses.length];
  }

  /** Puts the slot's DCIs on the air. */
  public void send() {
    air.silence(cell);
    for (Transmission transmission : announced) {
      air.send(cell, coreset, transmission.assignment().dci());
    }
  }

  /** Decides which of the slot's DCIs are missed. Every cell must have sent by now. */
  public void receive(int slot) {
    for (int i = 0; i < announced.size() && canMiss; i++) {
      Transmission transmission = announced.get(i);
      Assignment assignment = transmission.assignment();
      Dci dci = assignment.dci();
      DciLink link = linkOf(transmission.ue());
      Beam beam = link.reports.report().beam().withRank(1);
      double sinr = receiver.effectiveSinr(slot, dci, link.channel, beam, air);
      boolean isMissed =
          transmission.ue().terminal.streams.dciMissDraw(assignment.slot())
              < levels.curve(dci.level()).missRate(sinr);
      link.learn(dci, isMissed, frame.feedbackSlot(assignment.slot()));
      if (isMissed) {
        transmission.missDci();
      }
    }
    announced.clear();
  }

  private boolean isFree(int firstCce, int level) {
    int taken = takenCces.nextSetBit(firstCce);
    return taken < 0 || taken >= firstCce + level;
  }

  private DciLink linkOf(UeContext context) {
    return requireNonNull(links.get(context));
  }
}
