package org.nrsched.sim.mac;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Flow;
import org.nrsched.core.Grant;
import org.nrsched.core.Grid;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.internal.Decibels;
import org.nrsched.sim.deployment.Terminal;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Limit;
import org.nrsched.sim.stats.Tally;
import org.nrsched.sim.stats.Totals;

/** One UE under one scheduler: its flows, its HARQ processes and its average rate. */
public final class UeContext {
  private static final double LEAST_SINR_DB = -40;

  public final Terminal terminal;
  public final CsiFeed csi;
  public final Ue ue;
  public final Harq harq;

  /** That of its first flow, which also counts what belongs to the link. */
  private final Tally tally;

  private final Scenario scenario;
  private final double slotsPerSecond;
  private final FlowQueue[] flows;
  private final LogicalChannels channels;

  /** What it sends in this slot. */
  public @Nullable Transmission transmission;

  private double averageRateBps;
  private int newBits;
  private int lastGrantSlot = -1;
  private Harq.@Nullable Block failedBlock;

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
    harq = new Harq(scenario.link(), tally);
  }

  public void startSlot(int slot) {
    transmission = null;
    for (FlowQueue flow : flows) {
      flow.startSlot(slot);
    }
  }

  /**
   * Adds the UE and its feedback to a slot. An idle UE is left out, unless the scheduler watches
   * those.
   */
  public void offer(
      int slot, int decisionSlot, int knownArrivalsSlot, Slot schedulerInput, boolean evenIfIdle) {
    failedBlock = harq.receiveFeedback(decisionSlot, schedulerInput);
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

  /** Returns the block that was last offered as failed. */
  public Harq.Block failedBlock() {
    return requireNonNull(failedBlock);
  }

  /** Fills a new block from the queues. */
  public Harq.Block newBlock(int slot, Grid grid, Grant grant) {
    Payload payload = channels.fill(slot, grant.tbsBits());
    newBits = payload.bits();
    lastGrantSlot = slot;
    tally.add(Counter.BLOCKS, 1);
    return new Harq.Block(
        grant, csi.report().withRank(grant.rank()), grid, scenario.link().combining(), payload);
  }

  public boolean awaitsRetransmission() {
    return failedBlock != null && transmission == null;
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

  public void countGrant(Grid grid, Grant grant) {
    tally.add(Counter.GRANTS, 1);
    tally.add(Counter.GRANTED_RBS, grant.rbs());
    tally.add(Counter.FREQUENCY_FIELD_BITS, grant.frequencyFieldBits(grid));
  }

  public void countSinr(double effectiveSinr, int rbs) {
    tally.add(Counter.RECEIVED_RBS, rbs);
    tally.add(
        Counter.SINR_MILLI_DB,
        rbs * Math.round(1000 * Math.max(LEAST_SINR_DB, Decibels.of(effectiveSinr))));
  }

  public void decode(int slot, Harq.Block block) {
    block.content().decode(slot);
    tally.add(Counter.BLOCKS_DECODED, 1);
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
