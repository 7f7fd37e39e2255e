package org.nrsched.sim.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.nrsched.core.Allocation;
import org.nrsched.core.Catalog;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Ue;
import org.nrsched.sim.deployment.PacketSource;
import org.nrsched.sim.deployment.Terminal;
import org.nrsched.sim.mac.CsiFeed;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.SlotPool;
import org.nrsched.sim.traffic.Packet;
import org.nrsched.sim.traffic.PacketQueue;

/**
 * Serves each flow as if it were alone in the network, to mark the packets that no scheduler could
 * have saved.
 */
public final class SingleUserBound implements PacketQueue.Listener {
  private record Alone(PacketSource source, PacketQueue queue, CsiFeed feed, Ue ue) {}

  private final Frame frame;
  private final List<Alone> flows = new ArrayList<>();
  private final SlotPool slots;
  private final Scheduler scheduler;

  public SingleUserBound(
      Scenario scenario,
      List<Terminal> terminals,
      Function<Terminal, CsiFeed> feed,
      Catalog catalog) {
    for (Terminal terminal : terminals) {
      for (PacketSource source : terminal.sources) {
        if (!source.traffic.isFullBuffer()) {
          flows.add(
              new Alone(
                  source,
                  new PacketQueue(source.budgetSlots, false, this),
                  feed.apply(terminal),
                  terminal.newUe().holDelayMs(0)));
        }
      }
    }
    frame = new Frame(scenario);
    slots = new SlotPool(scenario, null);
    scheduler = catalog.scheduler("dase", "sum-rate");
  }

  public void step(int slot) {
    boolean hasData = frame.dataResPerRb(slot) > 0;
    int knownArrivalsSlot = frame.knownArrivalsSlot(slot);
    for (Alone flow : flows) {
      List<Packet> packets = flow.source().newPackets;
      PacketQueue queue = flow.queue();
      if (queue.isEmpty() && packets.isEmpty()) {
        continue;
      }
      packets.forEach(queue::add);
      long payloadBits = hasData ? queue.bitsArrivedBy(knownArrivalsSlot) : 0;
      if (payloadBits > 0) {
        serve(flow, slot, payloadBits);
      }
      queue.expire(slot);
    }
  }

  private void serve(Alone flow, int slot, long payloadBits) {
    PacketQueue queue = flow.queue();
    Ue ue =
        flow.feed()
            .describe(flow.ue(), slot)
            .payloadBits(Math.min(payloadBits, Ue.MAX_PAYLOAD_BITS));
    Allocation alone = scheduler.schedule(slots.empty(slot).add(ue));
    if (alone.grantCount() > 0) {
      queue.take(alone.tbsBits(0)).decode(slot);
    }
  }

  @Override
  public void delivered(Packet packet, int delaySlots) {}

  @Override
  public void lost(Packet packet, boolean byBlockError) {
    packet.markBeyondChannel();
  }
}
