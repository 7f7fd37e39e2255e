package org.nrsched.sim;

import java.util.List;
import java.util.function.Function;
import org.nrsched.core.Allocation;
import org.nrsched.core.Catalog;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Ue;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.traffic.Packet;
import org.nrsched.sim.traffic.PacketQueue;

/**
 * Serves each UE as if it were alone in the network, to mark the packets that no scheduler could
 * have saved.
 */
final class EmptyCell implements PacketQueue.Listener {

  private final Frame frame;
  private final List<Terminal> terminals;
  private final List<PacketQueue> queues;
  private final List<CsiFeed> feeds;
  private final List<Ue> ues;
  private final SlotPool slots;
  private final Scheduler scheduler;

  EmptyCell(
      Scenario scenario,
      List<Terminal> terminals,
      Function<Terminal, CsiFeed> feed,
      Catalog catalog) {
    feeds = terminals.stream().map(feed).toList();

    this.terminals = terminals;
    frame = new Frame(scenario);
    queues =
        terminals.stream().map(terminal -> new PacketQueue(terminal.budgetSlots, this)).toList();
    ues = terminals.stream().map(terminal -> terminal.newUe().holDelayMs(0)).toList();
    slots = new SlotPool(scenario, null);
    scheduler = catalog.scheduler("dase", "sum-rate");
  }

  void step(int slot) {
    for (int i = 0; i < terminals.size(); i++) {
      PacketQueue queue = queues.get(i);
      terminals.get(i).newPackets.forEach(queue::add);
      long payloadBits =
          frame.dataResPerRb(slot) == 0 ? 0 : queue.bitsArrivedBy(frame.knownArrivalsSlot(slot));
      if (payloadBits > 0) {
        Ue ue =
            feeds
                .get(i)
                .describe(ues.get(i), slot)
                .payloadBits(Math.min(payloadBits, Ue.MAX_PAYLOAD_BITS));
        Allocation alone = scheduler.schedule(slots.empty(slot).add(ue));
        if (alone.grantCount() > 0) {
          queue.take(alone.tbsBits(0)).decode(slot);
        }
      }
      queue.expire(slot);
    }
  }

  @Override
  public void delivered(Packet packet, int delaySlots) {}

  @Override
  public void lost(Packet packet, boolean byBlockError) {
    packet.markBeyondChannel();
  }
}
