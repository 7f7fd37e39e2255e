package org.nrsched.sim;

import org.nrsched.core.Grant;
import org.nrsched.core.Grid;
import org.nrsched.core.Ue;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Bwp;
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
  private int newBits;
  private int lastGrantSlot = -1;
  private int lastSentSlot = -1;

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

  /** Brings {@link #ue} up to date, and returns whether it can be given new data. */
  boolean offer(int slot, int knownArrivalsSlot) {
    boolean full = terminal.traffic.isFullBuffer();
    long payloadBits = full ? Ue.MAX_PAYLOAD_BITS : queue.bitsArrivedBy(knownArrivalsSlot);
    if (payloadBits == 0 || lastSentSlot == slot || !harq.hasFreeProcess()) {
      return false;
    }
    // A full buffer has no oldest packet; its wait stands in, and never makes it late.
    int delaySlots =
        full ? Math.min(slot - lastGrantSlot, terminal.budgetSlots) : queue.headDelaySlots(slot);
    csi.describe(ue)
        .payloadBits(Math.min(payloadBits, Ue.MAX_PAYLOAD_BITS))
        .holDelayMs(delaySlots * scenario.carrier().slotMs())
        .averageRateBps(averageRateBps)
        .slotsSinceGrant(slot - lastGrantSlot - 1)
        .sinrOffsetDb(terminal.channel.rates().headroomDb() + harq.offsetDb())
        .fullPowerRbs(terminal.budget.fullPowerRbs());
    return true;
  }

  /**
   * Brings {@link #ue} up to date for placing a block again. Its MCS is settled, so only CQI
   * matters.
   */
  Ue describeRetransmission(int slot, Harq.Block block) {
    return csi.describe(ue)
        .payloadBits(block.first().tbsBits())
        .holDelayMs(
            Math.min(block.load().delaySlots(slot), terminal.budgetSlots)
                * scenario.carrier().slotMs())
        .sinrOffsetDb(0)
        .fullPowerRbs(Bwp.MAX_RBS);
  }

  /** Fills a new block from the queue. */
  Harq.Block newBlock(int slot, Grid grid, Grant grant) {
    PacketQueue.Load load = queue.take(grant.tbsBits());
    newBits = terminal.traffic.isFullBuffer() ? grant.tbsBits() : load.bits();
    lastGrantSlot = slot;
    tally.add(Counter.BLOCKS, 1);
    return new Harq.Block(grant, csi.report(), grid, scenario.link().combining(), load);
  }

  void countGrant(int slot, Grid grid, Grant grant) {
    lastSentSlot = slot;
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
  }

  @Override
  public void lost(Packet packet, boolean byBlockError) {
    tally.add(
        byBlockError
            ? Counter.LOST_BLOCK_ERRORS
            : packet.isBeyondChannel() ? Counter.LOST_CHANNEL : Counter.LOST_CONTENTION,
        1);
    tally.add(Counter.BITS_LOST, packet.bits());
  }
}
