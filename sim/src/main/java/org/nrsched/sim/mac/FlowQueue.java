package org.nrsched.sim.mac;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Flow;
import org.nrsched.core.Ue;
import org.nrsched.sim.deployment.PacketSource;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.Delays;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Limit;
import org.nrsched.sim.stats.QueueTrend;
import org.nrsched.sim.stats.Tally;
import org.nrsched.sim.stats.Totals;
import org.nrsched.sim.traffic.Packet;
import org.nrsched.sim.traffic.PacketQueue;

/** One flow under one scheduler: its queue, its rates and its counters. */
final class FlowQueue implements PacketQueue.Listener {
  /** The loss rate that a scheduler is told forgets with this time constant. */
  private static final double LOSS_MEMORY_SLOTS = 4000;

  /**
   * What the scheduler expects of a flow in the slot that it grants.
   *
   * @param payloadBits the bits that may be sent
   * @param holDelayMs the head-of-line delay at the end of that slot
   * @param owedBits the bits that the guaranteed rate owes
   */
  record Expected(long payloadBits, double holDelayMs, long owedBits) {}

  final Tally tally = new Tally();
  final int priority;
  private final double slotMs;
  private final int warmupSlots;
  private final int halfWaySlot;
  private final PacketSource source;
  private final boolean full;
  private final double guaranteedBps;

  private final Delays delays = new Delays();
  private final PacketQueue queue;
  private final @Nullable EarlyDiscard early;
  private final WaitLog waits;
  private final QueueTrend trend;
  private final FlowRates rates;
  private long arrivedBits;
  private long deliveredBits;
  private long lostBits;
  private long deliveredPackets;
  private long lostPackets;
  private double backlogBitSlots;
  private double recentLost;
  private double recentDelivered;
  private int currentSlot;
  private int lastServedSlot = -1;

  FlowQueue(Scenario scenario, PacketSource source, CsiFeed csi) {
    this.source = source;
    TrafficClass traffic = source.traffic;
    slotMs = scenario.carrier().slotMs();
    warmupSlots = scenario.warmupSlots();
    halfWaySlot = warmupSlots + scenario.countedSlots() / 2;
    full = traffic.isFullBuffer();
    priority = traffic.priorityLevel();
    guaranteedBps = traffic.guaranteedBps();

    queue =
        new PacketQueue(source.budgetSlots, traffic.discard() == TrafficClass.Discard.NEVER, this);
    early =
        traffic.discard() == TrafficClass.Discard.EARLY
            ? new EarlyDiscard(scenario, source.budgetSlots, csi)
            : null;
    waits = new WaitLog(scenario, csi, source.budgetSlots, tally);
    trend = new QueueTrend(scenario);
    rates = new FlowRates(scenario, traffic);
  }

  void startSlot(int slot) {
    currentSlot = slot;
    if (slot == warmupSlots) {
      tally.clear();
      delays.clear();
      countOpenPackets(Counter.PACKETS_ARRIVED, Counter.BITS_FROM_WARMUP);
    }
    if (slot == halfWaySlot) {
      tally.add(Counter.FIRST_HALF_LOST, tally.packetsLost());
      tally.add(Counter.FIRST_HALF_ENDED, tally.packetsEnded());
    }
    for (int i = 0; i < source.newPackets.size(); i++) {
      Packet packet = source.newPackets.get(i);
      queue.add(packet);
      tally.add(Counter.PACKETS_ARRIVED, 1);
      tally.add(Counter.BITS_ARRIVED, packet.bits());
      arrivedBits += packet.bits();
    }
    if (early != null) {
      queue.skipHopeless();
    }
    rates.startSlot();
  }

  /** Returns the bits that had arrived by a slot and may be sent now. */
  long payloadBits(int knownArrivalsSlot) {
    long bits = full ? Ue.MAX_PAYLOAD_BITS : queue.bitsArrivedBy(knownArrivalsSlot);
    return Math.min(bits, rates.allowedBits(0, 0));
  }

  /** Returns how many of the flow's bits go before any flow gets more than its prioritised rate. */
  long prioritisedBits(int slot) {
    return Math.min(rates.prioritisedBits(), payloadBits(slot));
  }

  /**
   * Returns what will wait in a data slot once the earlier grants are sent. A full buffer has no
   * oldest packet, so the time since it was served stands in for its delay. The delay stops at the
   * budget, since a scheduler gives nothing to a UE beyond that.
   */
  Expected expect(int dataSlot, int knownArrivalsSlot, BookedGrants earlier) {
    int leadSlots = dataSlot - currentSlot;
    long takenBefore = earlier.takenBits();
    PacketQueue.Backlog backlog;
    if (full) {
      boolean isGranted = earlier.take(rates.allowedBits(leadSlots, 0), dataSlot) > 0;
      int servedSlot = isGranted ? earlier.lastTakenSlot() : lastServedSlot;
      backlog = new PacketQueue.Backlog(Ue.MAX_PAYLOAD_BITS, dataSlot - servedSlot);
    } else {
      backlog = queue.backlog(dataSlot, knownArrivalsSlot, earlier);
    }
    long grantedBits = earlier.takenBits() - takenBefore;
    return new Expected(
        Math.min(backlog.bits(), rates.allowedBits(leadSlots, grantedBits)),
        slotMs * Math.min(source.budgetSlots, backlog.headDelaySlots()),
        rates.owedBits(leadSlots, grantedBits));
  }

  /** Describes a UE that has no other flow. */
  void describe(Ue ue, Expected expected) {
    ue.holDelayMs(expected.holDelayMs())
        .lossRate(lossRate())
        .guarantee(guaranteedBps, (double) expected.owedBits());
  }

  /** Describes the flow's part of a block. A full buffer stays one, so that it is never late. */
  Flow describeSent(int bits, int delaySlots) {
    return describe(
        new Expected(full ? Ue.MAX_PAYLOAD_BITS : bits, delaySlots * slotMs, rates.owedBits(0, 0)));
  }

  Flow describe(Expected expected) {
    TrafficClass traffic = source.traffic;
    return new Flow(
        traffic.name(),
        expected.payloadBits(),
        expected.holDelayMs(),
        traffic.budgetMs(),
        traffic.lossTarget(),
        lossRate(),
        priority,
        guaranteedBps,
        (double) expected.owedBits());
  }

  /** The first pass of LCP, which alone is charged to the prioritised rate. */
  void fillPrioritised(Payload payload, int slot, long mostBits) {
    int bitsBefore = payload.bits();
    fill(payload, slot, Math.min(mostBits, rates.prioritisedBits()));
    rates.spendPrioritised(payload.bits() - bitsBefore);
  }

  /** Moves up to so many bits into a block. */
  void fill(Payload payload, int slot, long mostBits) {
    int bits = (int) Math.min(mostBits, payloadBits(slot));
    if (bits > 0) {
      PacketQueue.Load packets = full ? null : queue.take(bits);
      bits = packets == null ? bits : packets.bits();
      payload.add(this, packets, bits);
      if (early != null) {
        early.countSent(bits);
      }
      lastServedSlot = slot;
      rates.spend(bits);
    }
  }

  /** A full buffer has no packets, so its bits arrive and are delivered as they are decoded. */
  void countDecoded(int bits) {
    tally.add(Counter.BITS_DECODED, bits);
    if (full) {
      tally.add(Counter.BITS_ARRIVED, bits);
      tally.add(Counter.BITS_DELIVERED, bits);
      arrivedBits += bits;
      deliveredBits += bits;
    }
  }

  void noteFailure(Limit cause) {
    waits.noteFailure(cause);
  }

  boolean isFullBuffer() {
    return full;
  }

  boolean hasUnsentData() {
    return full || queue.unsentBits() > 0;
  }

  /** Counts a wait for the UE's cause, unless the flow has a cause of its own. */
  void countWait(int knownArrivalsSlot, Limit ofUe, boolean awaitsRetransmission) {
    if (payloadBits(knownArrivalsSlot) > 0 || (awaitsRetransmission && !queue.isEmpty())) {
      waits.count(ofUe);
    } else if (full || queue.bitsArrivedBy(knownArrivalsSlot) > 0) {
      waits.count(Limit.TRAFFIC);
    } else if (queue.unsentBits() > 0) {
      // Every packet waits for its buffer report, so that is not held against later packets.
      tally.add(Limit.TIMING.waits(), 1);
    }
  }

  void endSlot(int slot) {
    trend.record(slot, queue.headDelaySlots(slot));
    queue.expire(slot);
    if (!full && queue.isEmpty()) {
      waits.forget();
    }
    if (early != null) {
      early.endSlot(queue.unsentBits() > 0);
    }
    rates.endSlot(slot, tally);
    backlogBitSlots += (double) (arrivedBits - deliveredBits - lostBits);
    recentLost *= 1 - 1 / LOSS_MEMORY_SLOTS;
    recentDelivered *= 1 - 1 / LOSS_MEMORY_SLOTS;
  }

  Totals totals() {
    return new Totals(deliveredBits, lostBits, deliveredPackets, lostPackets, backlogBitSlots);
  }

  DropResult.Outcome finish(@Nullable List<DropResult.Outcome> furtherFlows) {
    countOpenPackets(Counter.PACKETS_PENDING, Counter.BITS_PENDING);
    return new DropResult.Outcome(tally.toMap(), delays.toMap(), trend.growth(), furtherFlows);
  }

  @Override
  public void delivered(Packet packet, int delaySlots) {
    tally.add(Counter.PACKETS_DELIVERED, 1);
    tally.add(Counter.BITS_DELIVERED, packet.bits());
    delays.add(delaySlots, 1);
    deliveredBits += packet.bits();
    deliveredPackets++;
    recentDelivered++;
  }

  @Override
  public void lost(Packet packet, boolean byBlockError) {
    tally.add(
        byBlockError
            ? Counter.LOST_BLOCK_ERRORS
            : packet.isBeyondChannel() ? Counter.LOST_CHANNEL : Counter.LOST_CONTENTION,
        1);
    waits.blame(currentSlot, packet, byBlockError, arrivedBits);
    tally.add(Counter.BITS_LOST, packet.bits());
    lostBits += packet.bits();
    lostPackets++;
    recentLost++;
  }

  @Override
  public void wasted(int bits) {
    tally.add(Counter.BITS_WASTED, bits);
  }

  @Override
  public boolean isHopeless(Packet packet) {
    return early != null && early.isHopeless(packet, queue.unsentBits());
  }

  private double lossRate() {
    return recentLost == 0 ? 0 : recentLost / (recentLost + recentDelivered);
  }

  private void countOpenPackets(Counter packets, Counter bits) {
    for (Packet packet : queue.pending()) {
      tally.add(packets, 1);
      tally.add(bits, packet.bits());
    }
  }
}
