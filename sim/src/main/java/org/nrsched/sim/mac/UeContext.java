package org.nrsched.sim.mac;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Grant;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.grid.Dci;
import org.nrsched.radio.grid.Precoding;
import org.nrsched.radio.grid.Resources;
import org.nrsched.sim.deployment.Terminal;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Limit;
import org.nrsched.sim.stats.Tally;
import org.nrsched.sim.stats.Totals;

/**
 * A UE's MAC state in one direction, under one scheduler: its queues, its HARQ processes, its CSI
 * and its average rate.
 */
public final class UeContext {
  private enum HarqState {
    READY,
    HAS_FAILED_BLOCK,
    STALLED
  }

  public final Terminal terminal;
  public final CsiFeed csi;

  /** What the scheduler was last told of the UE. */
  public final Ue ue;

  final Harq harq;

  /** Link counters are kept in the first flow's tally. */
  final Tally tally;

  private final Scenario scenario;
  private final double slotsPerSecond;
  private final FlowQueue[] flows;
  private final LogicalChannels channels;

  private final BookedGrants booked = new BookedGrants();

  /** A ring, by data slot, of how HARQ stood when that slot was granted. */
  private final HarqState[] harqStates;

  /** The same ring, of whether the CORESET then had no free candidate for the UE. */
  private final boolean[] wasBlocked;

  private @Nullable Transmission sending;
  private int currentSlot;
  private double averageRateBps;
  private int newBits;
  private int lastGrantSlot = -1;
  private @Nullable TransportBlock failedBlock;

  public UeContext(Scenario scenario, Terminal terminal, CsiFeed csi) {
    this.csi = csi;
    this.scenario = scenario;
    this.terminal = terminal;
    slotsPerSecond = 1000 / scenario.carrier().slotMs();
    ue = terminal.newUe();
    flows =
        terminal.sources.stream()
            .map(source -> new FlowQueue(scenario, source, csi))
            .toArray(FlowQueue[]::new);
    channels = new LogicalChannels(flows);
    tally = flows[0].tally;
    harqStates = new HarqState[new Frame(scenario).longestDciLeadSlots() + 1];
    wasBlocked = new boolean[harqStates.length];
    harq = new Harq(ue.id(), scenario.link(), scenario.grid().mcsTable(), tally);
  }

  /** Returns the UE's index in the drop. */
  public int index() {
    return terminal.streams.ue();
  }

  public void startSlot(int slot) {
    currentSlot = slot;
    sending = null;
    for (FlowQueue flow : flows) {
      flow.startSlot(slot);
    }
  }

  /**
   * Adds the UE and its feedback to the scheduler's input for a data slot. An idle UE is left out,
   * unless the scheduler needs those. Returns whether the UE was added.
   */
  public boolean offer(int dciSlot, int knownArrivalsSlot, Slot input, boolean evenIfIdle) {
    int dataSlot = (int) input.number();
    failedBlock = harq.receiveFeedback(dciSlot, dataSlot, input);
    harqStates[dataSlot % harqStates.length] =
        failedBlock != null
            ? HarqState.HAS_FAILED_BLOCK
            : harq.hasFreeProcess() ? HarqState.READY : HarqState.STALLED;
    wasBlocked[dataSlot % wasBlocked.length] = false;
    booked.startForecast();
    boolean isOffered = failedBlock != null || evenIfIdle;
    if (flows.length == 1) {
      FlowQueue.Expected expected = flows[0].expect(dataSlot, knownArrivalsSlot, booked);
      if (expected.payloadBits() > 0 || isOffered) {
        flows[0].describe(ue.payloadBits(expected.payloadBits()), expected);
        input.add(describeLink(dataSlot));
        return true;
      }
    } else {
      ue.payloadBits(0).flows(channels.expect(dataSlot, knownArrivalsSlot, booked));
      if (ue.payloadBits() > 0 || isOffered) {
        input.add(describeLink(dataSlot));
        return true;
      }
    }
    return false;
  }

  /** Completes a scheduler's grant, for the failed block that was last offered or for a new one. */
  public Assignment assign(Grant grant, boolean isRetransmission, Resources resources, Dci dci) {
    TransportBlock block = isRetransmission ? requireNonNull(failedBlock) : null;
    Report report = csi.report();
    // A retransmission keeps its rank. If the report has too few layers, the whole first precoder
    // is used again, because co-phases fit only the beam that they were reported with.
    Precoding precoding =
        block != null && report.rank() < grant.rank()
            ? block.first.precoding()
            : report.precoding(grant.rank());
    return new Assignment(
        index(),
        resources,
        grant.mcs(),
        grant.tbsBits(),
        terminal.channel.precoding(resources.slot(), precoding),
        terminal.budget.powerShare(grant.rbs()),
        block == null ? harq.freeProcess() : block.first.harqProcess(),
        block == null ? 1 : block.transmissions + 1,
        dci);
  }

  /** Takes a HARQ process and a transport block for an assignment that is on the grid. */
  public Transmission book(Assignment assignment) {
    TransportBlock block;
    if (assignment.isRetransmission()) {
      block = requireNonNull(failedBlock);
    } else {
      block = new TransportBlock(assignment, new Payload(channels.byPriority()));
      lastGrantSlot = assignment.slot();
    }
    harq.book(block);
    Transmission transmission = new Transmission(this, assignment, block);
    long newDataBits = assignment.isRetransmission() ? 0 : ue.payloadBits();
    booked.add(transmission, (int) Math.min(assignment.tbsBits(), newDataBits));
    return transmission;
  }

  /** Sends the next booked transmission, in its slot. A new block is filled from the queues now. */
  public Transmission transmit() {
    Transmission sent = booked.removeFirst();
    Assignment assignment = sent.assignment();
    if (!assignment.isRetransmission()) {
      channels.fill(sent.block.payload, assignment.slot(), assignment.tbsBits());
      newBits = sent.block.payload.bits();
      tally.add(Counter.BLOCKS, 1);
    }
    tally.add(Counter.GRANTS, 1);
    tally.add(Counter.GRANTED_RBS, assignment.rbs());
    Dci dci = assignment.dci();
    tally.add(Counter.FREQUENCY_FIELD_BITS, dci.frequencyFieldBits());
    if (dci.level() > 0) {
      tally.add(Counter.DCI_BITS, dci.bits());
      tally.add(Counter.dcisOfLevel(dci.level()), 1);
    }
    sending = sent;
    return sent;
  }

  /** Returns what the UE sends in the current slot, if anything. */
  public @Nullable Transmission sending() {
    return sending;
  }

  /** Returns whether every HARQ process awaited feedback when the current slot was granted. */
  public boolean isStalled() {
    return harqStates[currentSlot % harqStates.length] == HarqState.STALLED;
  }

  public void noteBlocked(int dataSlot) {
    wasBlocked[dataSlot % wasBlocked.length] = true;
  }

  /** Returns whether no PDCCH candidate of the UE was free once the current slot was granted. */
  public boolean isBlocked() {
    return wasBlocked[currentSlot % wasBlocked.length];
  }

  public boolean awaitsRetransmission() {
    return sending == null
        && harqStates[currentSlot % harqStates.length] == HarqState.HAS_FAILED_BLOCK;
  }

  public boolean isWaiting() {
    for (FlowQueue flow : flows) {
      if (flow.hasUnsentData()) {
        return true;
      }
    }
    return awaitsRetransmission();
  }

  public boolean hasFullBuffer() {
    for (FlowQueue flow : flows) {
      if (flow.isFullBuffer()) {
        return true;
      }
    }
    return false;
  }

  public long waitingBits(int knownArrivalsSlot) {
    long bits = 0;
    for (FlowQueue flow : flows) {
      bits += flow.payloadBits(knownArrivalsSlot);
    }
    return bits;
  }

  public void countWait(int knownArrivalsSlot, Limit cause) {
    if (cause == Limit.CONTROL) {
      tally.add(Counter.DCIS_BLOCKED, 1);
    }
    for (FlowQueue flow : flows) {
      flow.countWait(knownArrivalsSlot, cause, awaitsRetransmission());
    }
  }

  public void endSlot(int slot) {
    for (FlowQueue flow : flows) {
      flow.endSlot(slot);
    }
    averageRateBps = averaged(averageRateBps, newBits);
    newBits = 0;
  }

  public Totals totals() {
    Totals sum = Totals.NONE;
    for (FlowQueue flow : flows) {
      sum = sum.plus(flow.totals());
    }
    return sum;
  }

  public DropResult.Outcome finish() {
    return flows[0].finish(
        flows.length == 1
            ? null
            : Arrays.stream(flows).skip(1).map(flow -> flow.finish(null)).toList());
  }

  private Ue describeLink(int dataSlot) {
    double rateBps = averageRateBps;
    for (int slot = currentSlot; slot < dataSlot; slot++) {
      rateBps = averaged(rateBps, booked.expectedBits(slot));
    }
    return csi.describe(ue, dataSlot)
        .payloadBits(harq.hasFreeProcess() ? ue.payloadBits() : 0)
        .averageRateBps(rateBps)
        .slotsSinceGrant(dataSlot - lastGrantSlot - 1)
        .blockIsUnheard(failedBlock != null && failedBlock.buffer == null)
        .failedBlock(
            failedBlock == null
                ? null
                : failedBlock.describe(dataSlot, scenario.carrier().slotMs()));
  }

  /** Returns an average rate after one more slot, which carries so many new bits. */
  private double averaged(double rateBps, int bits) {
    return rateBps + (bits * slotsPerSecond - rateBps) / scenario.averageRateSlots();
  }
}
