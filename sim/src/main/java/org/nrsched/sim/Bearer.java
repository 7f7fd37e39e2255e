package org.nrsched.sim;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.Grant;
import org.nrsched.core.Grid;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.internal.Decibels;
import org.nrsched.sim.link.Harq;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.Delays;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.QueueTrend;
import org.nrsched.sim.stats.Tally;
import org.nrsched.sim.traffic.Packet;
import org.nrsched.sim.traffic.PacketQueue;

/** One UE under one scheduler: its queue, its HARQ processes, its average rate and its counters. */
final class Bearer implements PacketQueue.Listener {

  private static final double LEAST_SINR_DB = -40;

  /** The loss rate that a scheduler is told forgets with this time constant. */
  private static final double LOSS_MEMORY_SLOTS = 4000;

  final Terminal terminal;
  final CsiFeed csi;
  final Ue ue;
  final Harq harq;
  final Tally tally = new Tally();

  private final Scenario scenario;

  private final Delays delays = new Delays();
  private final PacketQueue queue;
  private final QueueTrend trend;
  private double averageRateBps;
  private double recentLost;
  private double recentDelivered;
  private int newBits;
  private int lastGrantSlot = -1;
  private Harq.@Nullable Block failedBlock;

  Bearer(Scenario scenario, Terminal terminal, CsiFeed csi) {
    this.csi = csi;
    this.scenario = scenario;
    this.terminal = terminal;
    ue = terminal.newUe();
    harq = new Harq(scenario.link(), terminal.traffic, tally);
    trend = new QueueTrend(scenario);
    queue = new PacketQueue(terminal.budgetSlots, this);
  }

  void startSlot(int slot) {
    if (slot == scenario.warmupSlots()) {
      tally.clear();
      delays.clear();
      countOpenPackets(Counter.PACKETS_ARRIVED, Counter.BITS_FROM_WARMUP);
    }
    if (slot == scenario.warmupSlots() + scenario.countedSlots() / 2) {
      tally.add(Counter.FIRST_HALF_LOST, tally.packetsLost());
      tally.add(Counter.FIRST_HALF_ENDED, tally.packetsEnded());
    }
    for (Packet packet : terminal.newPackets) {
      queue.add(packet);
      tally.add(Counter.PACKETS_ARRIVED, 1);
      tally.add(Counter.BITS_ARRIVED, packet.bits());
    }
  }

  /** Adds the UE and its feedback to a slot. On an ideal link, an idle UE is left out. */
  void offer(int slot, int decisionSlot, int knownArrivalsSlot, Slot question) {
    double slotMs = scenario.carrier().slotMs();
    failedBlock = harq.receiveFeedback(decisionSlot, question);
    boolean full = terminal.traffic.isFullBuffer();
    long payloadBits = full ? Ue.MAX_PAYLOAD_BITS : queue.bitsArrivedBy(knownArrivalsSlot);
    if (payloadBits == 0 && question.harq() == null) {
      return;
    }
    // A full buffer has no oldest packet; its wait stands in, and never makes it late.
    int delaySlots =
        full ? Math.min(slot - lastGrantSlot, terminal.budgetSlots) : queue.headDelaySlots(slot);
    question.add(
        csi.describe(ue, slot)
            .payloadBits(harq.hasFreeProcess() ? Math.min(payloadBits, Ue.MAX_PAYLOAD_BITS) : 0)
            .holDelayMs(delaySlots * slotMs)
            .averageRateBps(averageRateBps)
            .lossRate(recentLost == 0 ? 0 : recentLost / (recentLost + recentDelivered))
            .slotsSinceGrant(slot - lastGrantSlot - 1)
            .failedBlock(failedBlock == null ? null : failedBlock.describe(slot, slotMs)));
  }

  /** Returns the block that was last offered as failed. */
  Harq.Block failedBlock() {
    return requireNonNull(failedBlock);
  }

  /** Fills a new block from the queue. */
  Harq.Block newBlock(int slot, Grid grid, Grant grant) {
    PacketQueue.Load load = queue.take(grant.tbsBits());
    newBits = terminal.traffic.isFullBuffer() ? grant.tbsBits() : load.bits();
    lastGrantSlot = slot;
    tally.add(Counter.BLOCKS, 1);
    return new Harq.Block(
        grant, csi.report().withRank(grant.rank()), grid, scenario.link().combining(), load);
  }

  void countGrant(Grid grid, Grant grant) {

    tally.add(Counter.GRANTS, 1);
    tally.add(Counter.GRANTED_RBS, grant.rbs());
    tally.add(Counter.FREQUENCY_FIELD_BITS, grant.frequencyFieldBits(grid));
  }

  void countSinr(double effectiveSinr, int rbs) {
    tally.add(Counter.RECEIVED_RBS, rbs);
    tally.add(
        Counter.SINR_MILLI_DB,
        rbs * Math.round(1000 * Math.max(LEAST_SINR_DB, Decibels.of(effectiveSinr))));
  }

  void decode(int slot, PacketQueue.Load load, int tbsBits) {
    load.decode(slot);
    tally.add(Counter.BLOCKS_DECODED, 1);
    if (terminal.traffic.isFullBuffer()) {
      tally.add(Counter.BITS_ARRIVED, tbsBits);
      tally.add(Counter.BITS_DELIVERED, tbsBits);
    }
  }

  void endSlot(int slot) {
    trend.record(slot, queue.headDelaySlots(slot));
    queue.expire(slot);
    double rateBps = newBits * 1000.0 / scenario.carrier().slotMs();
    averageRateBps += (rateBps - averageRateBps) / scenario.averageRateSlots();
    newBits = 0;
    recentLost *= 1 - 1 / LOSS_MEMORY_SLOTS;
    recentDelivered *= 1 - 1 / LOSS_MEMORY_SLOTS;
  }

  DropResult.Outcome finish() {
    countOpenPackets(Counter.PACKETS_PENDING, Counter.BITS_PENDING);
    return new DropResult.Outcome(tally.toMap(), delays.toMap(), trend.growth());
  }

  private void countOpenPackets(Counter packets, Counter bits) {
    for (Packet packet : queue.pending()) {
      tally.add(packets, 1);
      tally.add(bits, packet.bits());
    }
  }

  @Override
  public void delivered(Packet packet, int delaySlots) {
    tally.add(Counter.PACKETS_DELIVERED, 1);
    tally.add(Counter.BITS_DELIVERED, packet.bits());
    delays.add(delaySlots, 1);
    recentDelivered++;
  }

  @Override
  public void lost(Packet packet, boolean byBlockError) {
    tally.add(
        byBlockError
            ? Counter.LOST_BLOCK_ERRORS
            : packet.isBeyondChannel() ? Counter.LOST_CHANNEL : Counter.LOST_CONTENTION,
        1);
    tally.add(Counter.BITS_LOST, packet.bits());
    recentLost++;
  }
}
