package org.nrsched.sim.traffic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** One flow's packets under one scheduler, from arrival until they are delivered or lost. */
public final class PacketQueue {
  /** Told of each packet's end, and asked before one is begun. */
  public interface Listener {
    void delivered(Packet packet, int delaySlots);

    void lost(Packet packet, boolean byBlockError);

    /** Takes bits that were decoded, before or after their packet was lost. */
    default void wasted(int bits) {}

    /** Returns whether the oldest packet that has not been begun should be left unsent. */
    default boolean isHopeless(Packet packet) {
      return false;
    }
  }

  /** Grants that are booked for the coming slots, and will take the oldest bits. */
  public interface Grants {
    /** Fills the grants up to {@code lastSlot} with at most so many bits, and returns how many. */
    long take(long bits, int lastSlot);
  }

  /**
   * What will still wait in a later slot.
   *
   * @param bits the unsent bits
   * @param headDelaySlots the age of the oldest of them at the end of that slot
   */
  public record Backlog(long bits, int headDelaySlots) {
    private static final Backlog NONE = new Backlog(0, 0);
  }

  private static final class Entry {
    final Packet packet;
    final int arrivalSlot;
    int unsentBits;
    int undecodedBits;
    int failedBlocks;

    /** The packet has been counted as delivered or lost. */
    boolean ended;

    /** No more of the packet is to be sent. */
    boolean dropped;

    Entry(Packet packet) {
      this.packet = packet;
      arrivalSlot = packet.arrivalSlot();
      unsentBits = packet.bits();
      undecodedBits = packet.bits();
    }
  }

  private record Piece(Entry entry, int bits) {}

  /** The pieces of packets in one transport block. */
  public final class Load {
    private final List<Piece> pieces = new ArrayList<>(2);
    private int bits;
    private boolean failed;

    public int bits() {
      return bits;
    }

    /** Returns the age of the block's oldest bit that is still wanted, at the end of a slot. */
    public int delaySlots(int slot) {
      for (Piece piece : pieces) {
        if (isLive(piece.entry(), slot)) {
          return slot - piece.entry().arrivalSlot + 1;
        }
      }
      return 1;
    }

    /** Returns whether any of the block's packets is still worth sending in a slot. */
    public boolean isWanted(int slot) {
      for (Piece piece : pieces) {
        if (isLive(piece.entry(), slot)) {
          return true;
        }
      }
      return false;
    }

    public void decode(int slot) {
      setFailed(false);
      for (Piece piece : pieces) {
        Entry entry = piece.entry();
        entry.undecodedBits -= piece.bits();
        if (entry.ended) {
          listener.wasted(piece.bits());
        } else if (entry.undecodedBits == 0) {
          entry.ended = true;
          listener.delivered(entry.packet, slot - entry.arrivalSlot + 1);
        }
      }
    }

    /** Marks the block as awaiting a retransmission. */
    public void fail() {
      setFailed(true);
    }

    /** Loses every packet that has a piece in the block. */
    public void abandon() {
      setFailed(true);
      for (Piece piece : pieces) {
        drop(piece.entry());
        lose(piece.entry());
      }
    }

    private void setFailed(boolean value) {
      if (failed != value) {
        failed = value;
        pieces.forEach(piece -> piece.entry().failedBlocks += value ? 1 : -1);
      }
    }
  }

  private final int budgetSlots;
  private final boolean sendsLate;
  private final Listener listener;
  private final ArrayDeque<Entry> open = new ArrayDeque<>();
  private final ArrayDeque<Entry> unsent = new ArrayDeque<>();
  private long unsentBits;
  private int lastArrivalSlot;

  /** With {@code sendsLate}, a packet counts as lost at its deadline but stays in the queue. */
  public PacketQueue(int budgetSlots, boolean sendsLate, Listener listener) {
    this.sendsLate = sendsLate;
    this.budgetSlots = budgetSlots;
    this.listener = listener;
  }

  public void add(Packet packet) {
    Entry entry = new Entry(packet);
    open.add(entry);
    unsent.add(entry);
    unsentBits += packet.bits();
    lastArrivalSlot = entry.arrivalSlot;
  }

  /** Returns whether {@link #expire} has seen the end of every packet. */
  public boolean isEmpty() {
    return open.isEmpty();
  }

  public long unsentBits() {
    return unsentBits;
  }

  /** Returns the unsent bits of the packets that had arrived by a slot. */
  public long bitsArrivedBy(int slot) {
    long bits = unsentBits;
    if (bits > 0 && lastArrivalSlot > slot) {
      for (Iterator<Entry> newest = unsent.descendingIterator(); newest.hasNext(); ) {
        Entry entry = newest.next();
        if (entry.arrivalSlot <= slot) {
          break;
        }
        bits -= entry.unsentBits;
      }
    }
    return bits;
  }

  /**
   * Returns what a scheduler can expect to wait in {@code dataSlot}: the packets that had arrived
   * by {@code knownSlot}, less what earlier grants will take and what will expire before then.
   */
  public Backlog backlog(int dataSlot, int knownSlot, Grants earlier) {
    long bits = bitsArrivedBy(knownSlot);
    if (bits == 0) {
      return Backlog.NONE;
    }
    for (Iterator<Entry> oldest = unsent.iterator(); bits > 0; ) {
      Entry entry = oldest.next();
      int lastSlot = lastSlot(entry);
      long takenBits = earlier.take(entry.unsentBits, lastSlot);
      if (takenBits < entry.unsentBits && dataSlot <= lastSlot) {
        return new Backlog(bits - takenBits, dataSlot - entry.arrivalSlot + 1);
      }
      bits -= entry.unsentBits;
    }
    return Backlog.NONE;
  }

  /** Returns the age of the oldest unsent bit at the end of a slot, or 0 if there is none. */
  public int headDelaySlots(int slot) {
    return unsentBits == 0 ? 0 : slot - unsent.getFirst().arrivalSlot + 1;
  }

  /** Fills a transport block with the oldest bits. */
  public Load take(int tbsBits) {
    Load load = new Load();
    while (load.bits < tbsBits && !unsent.isEmpty()) {
      Entry entry = unsent.getFirst();
      int bits = Math.min(entry.unsentBits, tbsBits - load.bits);
      load.pieces.add(new Piece(entry, bits));
      load.bits += bits;
      removeUnsent(entry, bits);
      skipHopeless();
    }
    return load;
  }

  /** Passes over the oldest packets while they are hopeless. They are lost at their deadlines. */
  public void skipHopeless() {
    for (Entry first = unsent.peekFirst();
        first != null
            && first.unsentBits == first.packet.bits()
            && listener.isHopeless(first.packet);
        first = unsent.peekFirst()) {
      drop(first);
    }
  }

  /** Loses the packets whose last chance was this slot. */
  public void expire(int slot) {
    while (!open.isEmpty()
        && (open.getFirst().ended || slot - open.getFirst().arrivalSlot + 1 >= budgetSlots)) {
      Entry entry = open.removeFirst();
      if (!sendsLate) {
        drop(entry);
      }
      lose(entry);
    }
  }

  /** Returns the packets that are neither delivered nor lost. */
  public List<Packet> pending() {
    return open.stream().filter(entry -> !entry.ended).map(entry -> entry.packet).toList();
  }

  private boolean isLive(Entry entry, int slot) {
    return !entry.dropped && slot <= lastSlot(entry);
  }

  /** Returns the last slot in which a packet may be sent. */
  private int lastSlot(Entry entry) {
    return sendsLate ? Integer.MAX_VALUE : entry.arrivalSlot + budgetSlots - 1;
  }

  private void lose(Entry entry) {
    if (!entry.ended) {
      entry.ended = true;
      listener.wasted(entry.packet.bits() - entry.undecodedBits);
      listener.lost(entry.packet, entry.failedBlocks > 0);
    }
  }

  private void drop(Entry entry) {
    entry.dropped = true;
    if (entry.unsentBits > 0) {
      removeUnsent(entry, entry.unsentBits);
    }
  }

  /** Bits leave in order, so a packet that is dropped with bits unsent is always the first. */
  private void removeUnsent(Entry entry, int bits) {
    entry.unsentBits -= bits;
    unsentBits -= bits;
    if (entry.unsentBits == 0) {
      unsent.removeFirst();
    }
  }
}
