package org.nrsched.sim.mac;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Flow;
import org.nrsched.sim.stats.Limit;
import org.nrsched.sim.traffic.PacketQueue;

/** What one transport block holds of each flow. */
final class Payload {
  /** A full buffer's bits belong to no packets. */
  private record Part(FlowQueue flow, PacketQueue.@Nullable Load packets, int bits) {
    boolean isWanted(int slot) {
      return packets == null || packets.isWanted(slot);
    }

    int delaySlots(int slot) {
      return packets == null ? 1 : packets.delaySlots(slot);
    }
  }

  private final List<Part> parts = new ArrayList<>(2);
  private final List<FlowQueue> byPriority;
  private int bits;

  Payload(List<FlowQueue> byPriority) {
    this.byPriority = byPriority;
  }

  int bits() {
    return bits;
  }

  void add(FlowQueue flow, PacketQueue.@Nullable Load packets, int moreBits) {
    parts.add(new Part(flow, packets, moreBits));
    bits += moreBits;
  }

  /** Returns the age of the oldest bit at the end of a slot. */
  int delaySlots(int slot) {
    int most = 1;
    for (Part part : parts) {
      most = Math.max(most, part.delaySlots(slot));
    }
    return most;
  }

  /** Returns the flows that are still wanted, or none if the UE has only one. */
  List<Flow> flows(int slot) {
    if (byPriority.size() == 1) {
      return List.of();
    }
    List<Flow> carried = new ArrayList<>(parts.size());
    for (FlowQueue flow : byPriority) {
      int flowBits = 0;
      int delaySlots = 0;
      for (Part part : parts) {
        if (part.flow() == flow && part.isWanted(slot)) {
          flowBits += part.bits();
          delaySlots = Math.max(delaySlots, part.delaySlots(slot));
        }
      }
      if (flowBits > 0) {
        carried.add(flow.describeSent(flowBits, delaySlots));
      }
    }
    return carried;
  }

  /** Returns whether any bit is still worth sending in a slot. */
  boolean isWanted(int slot) {
    for (Part part : parts) {
      if (part.isWanted(slot)) {
        return true;
      }
    }
    return false;
  }

  void decode(int slot) {
    for (Part part : parts) {
      part.flow().countDecoded(part.bits());
      if (part.packets() != null) {
        part.packets().decode(slot);
      }
    }
  }

  /** Marks the packets as awaiting a retransmission. */
  void fail(Limit cause) {
    parts.forEach(part -> part.flow().noteFailure(cause));
    packets().forEach(PacketQueue.Load::fail);
  }

  /** Loses every packet that has a piece in the block. */
  void abandon() {
    packets().forEach(PacketQueue.Load::abandon);
  }

  private Stream<PacketQueue.Load> packets() {
    return parts.stream().flatMap(part -> Stream.ofNullable(part.packets()));
  }
}
