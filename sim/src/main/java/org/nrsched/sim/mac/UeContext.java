package org.nrsched.sim.mac;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Flow;
import org.nrsched.core.Grant;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.grid.Dci;
import org.nrsched.radio.grid.Precoding;
import org.nrsched.radio.grid.Resources;
import org.nrsched.sim.deployment.Terminal;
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

  /** The transmissions that are booked and not yet sent, in the order of their slots. */
  private final ArrayDeque<Transmission> booked = new ArrayDeque<>();

  private @Nullable Transmission sending;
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
    harq = new Harq(ue.id(), scenario.link(), scenario.grid().mcsTable(), tally);
  }

  /** Returns the UE's index in the drop. */
  public int index() {
    return terminal.streams.ue();
  }

  public void startSlot(int slot) {
    sending = null;
    for (FlowQueue flow : flows) {
      flow.startSlot(slot);
    }
  }

  /**
   * Adds the UE and its feedback to a slot. An idle UE is left out, unless the scheduler watches
   * those.
   */
  public void offer(
      int slot, int dciSlot, int knownArrivalsSlot, Slot schedulerInput, boolean evenIfIdle) {
    failedBlock = harq.receiveFeedback(dciSlot, schedulerInput);
    if (flows.length == 1) {
      ue.payloadBits(flows[0].payloadBits(knownArrivalsSlot));
    } else {
      List<Flow> waiting = new ArrayList<>();
      for (FlowQueue flow : channels.byPriority()) {
        long bits = flow.payloadBits(knownArrivalsSlot);
        if (bits > 0) {
          waiting.add(flow.describe(slot, bits));
        }
      }
      ue.payloadBits(0).flows(waiting);
    }
    if (ue.payloadBits() == 0 && failedBlock == null && !evenIfIdle) {
      return;
    }
    if (flows.length == 1) {
      flows[0].describe(ue, slot);
    }
    schedulerInput.add(
        csi.describe(ue, slot)
            .payloadBits(harq.hasFreeProcess() ? ue.payloadBits() : 0)
            .averageRateBps(averageRateBps)
            .slotsSinceGrant(slot - lastGrantSlot - 1)
            .failedBlock(
                failedBlock == null
                    ? null
                    : failedBlock.describe(slot, scenario.carrier().slotMs())));
  }

  /** Works out the report now if data waits, so that UEs can do so on several threads. */
  public void expectReport(int knownArrivalsSlot) {
    if (flows[0].payloadBits(knownArrivalsSlot) > 0) {
      csi.report();
    }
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

  /** Gives an assignment that the grid has taken its transport block and its HARQ process. */
  public Transmission book(Assignment assignment) {
    TransportBlock block;
    if (assignment.isRetransmission()) {
      block = requireNonNull(failedBlock);
    } else {
      block = new TransportBlock(assignment, new Payload(channels.byPriority()));
      lastGrantSlot = assignment.slot();
    }
    harq.book(block);
    booked.add(new Transmission(this, assignment, block));
    return booked.getLast();
  }

  /** Sends the next booked transmission, in its slot. A new block is filled from the queues now. */
  public Transmission transmit() {
    Transmission sent = booked.remove();
    Assignment assignment = sent.assignment();
    if (!assignment.isRetransmission()) {
      channels.fill(sent.block.payload, assignment.slot(), assignment.tbsBits());
      newBits = sent.block.payload.bits();
      tally.add(Counter.BLOCKS, 1);
    }
    tally.add(Counter.GRANTS, 1);
    tally.add(Counter.GRANTED_RBS, assignment.rbs());
    tally.add(Counter.FREQUENCY_FIELD_BITS, assignment.dci().frequencyFieldBits());
    sending = sent;
    return sent;
  }

  /** Returns what the UE sends in the current slot, if anything. */
  public @Nullable Transmission sending() {
    return sending;
  }

  public boolean hasFreeProcess() {
    return harq.hasFreeProcess();
  }

  public boolean awaitsRetransmission() {
    return failedBlock != null && sending == null;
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
    for (FlowQueue flow : flows) {
      flow.countWait(knownArrivalsSlot, cause, awaitsRetransmission());
    }
  }

  public void endSlot(int slot) {
    for (FlowQueue flow : flows) {
      flow.endSlot(slot);
    }
    double rateBps = newBits * slotsPerSecond;
    averageRateBps += (rateBps - averageRateBps) / scenario.averageRateSlots();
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
}
