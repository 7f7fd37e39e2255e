package org.nrsched.sim.mac;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.sim.traffic.PacketQueue;

/**
 * One UE's transmissions that are booked and not yet sent, in the order of their slots. The
 * scheduler counts on them, so that it does not grant the same bits twice.
 */
final class BookedGrants implements PacketQueue.Grants {
  private static final class Booking {
    final Transmission transmission;
    final int expectedBits;
    long roomBits;

    Booking(Transmission transmission, int expectedBits) {
      this.transmission = transmission;
      this.expectedBits = expectedBits;
    }

    int slot() {
      return transmission.assignment().slot();
    }
  }

  private final List<Booking> bookings = new ArrayList<>();
  private long takenBits;
  private int lastTakenSlot;

  /** {@code expectedBits} are the new bits that the scheduler expects the block to carry. */
  void add(Transmission transmission, int expectedBits) {
    bookings.add(new Booking(transmission, expectedBits));
  }

  Transmission removeFirst() {
    return bookings.remove(0).transmission;
  }

  int expectedBits(int slot) {
    for (int i = 0; i < bookings.size(); i++) {
      if (bookings.get(i).slot() == slot) {
        return bookings.get(i).expectedBits;
      }
    }
    return 0;
  }

  /**
   * Empties every new block, for the flows to {@link #take} from in the order of their priority.
   */
  void startForecast() {
    takenBits = 0;
    for (int i = 0; i < bookings.size(); i++) {
      Assignment assignment = bookings.get(i).transmission.assignment();
      bookings.get(i).roomBits = assignment.isRetransmission() ? 0 : assignment.tbsBits();
    }
  }

  @Override
  public long take(long bits, int lastSlot) {
    long taken = 0;
    for (int i = 0; i < bookings.size() && bookings.get(i).slot() <= lastSlot; i++) {
      Booking booking = bookings.get(i);
      long partBits = Math.min(booking.roomBits, bits - taken);
      booking.roomBits -= partBits;
      taken += partBits;
      lastTakenSlot = partBits > 0 ? booking.slot() : lastTakenSlot;
    }
    takenBits += taken;
    return taken;
  }

  /** Returns all the bits that this forecast has put into the blocks so far. */
  long takenBits() {
    return takenBits;
  }

  /** Returns the slot of the block that the forecast last put bits into. */
  int lastTakenSlot() {
    return lastTakenSlot;
  }
}
