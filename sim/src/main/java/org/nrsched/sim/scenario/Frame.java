package org.nrsched.sim.scenario;

import java.util.List;
import java.util.stream.IntStream;
import org.nrsched.core.Upcoming;
import org.nrsched.core.nr.Interval;
import org.nrsched.radio.grid.LinkDirection;
import org.nrsched.radio.grid.Resources;
import org.nrsched.radio.grid.Symbols;

/** Which slots carry data in the scheduled direction, and how long grants and feedback take. */
public final class Frame {
  static final int SUBCARRIERS = 12;

  private final SharedChannel channel;
  private final SlotFormats formats;
  private final int wholeSlotResPerRb;

  public Frame(Scenario scenario) {

    channel = scenario.sharedChannel();
    formats = new SlotFormats(scenario.carrier());
    wholeSlotResPerRb = scenario.dataResPerRb();
  }

  public int periodSlots() {
    return formats.periodSlots();
  }

  public LinkDirection direction() {
    return channel.direction();
  }

  /** Returns a slot's symbols of the scheduled direction, without those of the CORESET. */
  public Symbols symbols(int slot) {
    Symbols all = formats.symbols(direction(), slot);
    int controlSymbols = Math.min(all.count(), channel.controlSymbols());
    return controlSymbols == 0
        ? all
        : new Symbols(all.first() + controlSymbols, all.count() - controlSymbols);
  }

  /** Returns a slot's data REs per RB. Ours: a special slot has a whole slot's overhead. */
  public int dataResPerRb(int slot) {
    int lostSymbols = Symbols.PER_SLOT - formats.symbols(direction(), slot).count();
    return Math.max(0, wholeSlotResPerRb - SUBCARRIERS * lostSymbols);
  }

  /** Returns some RBs on all of a slot's symbols of the scheduled direction. */
  public Resources resources(int slot, List<Interval> runs) {
    return new Resources(direction(), slot, symbols(slot), runs, dataResPerRb(slot));
  }

  /** Returns the data REs of a run of slots, as a number of whole slots. */
  public double wholeSlots(int firstSlot, int slots) {
    long res = 0;
    for (int i = 0; i < Math.min(slots, periodSlots()); i++) {
      long repeats = (slots - i - 1) / periodSlots() + 1L;
      res += repeats * dataResPerRb(firstSlot + i);
    }
    return (double) res / wholeSlotResPerRb;
  }

  public boolean hasData() {
    return IntStream.range(0, periodSlots()).anyMatch(slot -> dataResPerRb(slot) > 0);
  }

  public boolean hasBothDirections() {
    return formats.has(LinkDirection.DOWNLINK) && formats.has(LinkDirection.UPLINK);
  }

  public boolean carriesDci(int slot) {
    return !formats.symbols(LinkDirection.DOWNLINK, slot).isEmpty();
  }

  /** Returns the slot whose DCI announces a transmission in {@code dataSlot}. */
  public int dciSlot(int dataSlot) {
    return formats.last(LinkDirection.DOWNLINK, dataSlot - channel.dciLeadSlots());
  }

  /** Returns how many slots carry the DCIs of a run of data slots. */
  public long dciSlots(int firstSlot, int endSlot) {
    long count = 0;
    for (int slot = firstSlot, last = Integer.MIN_VALUE; slot < endSlot; slot++) {
      if (dataResPerRb(slot) > 0 && dciSlot(slot) != last) {
        last = dciSlot(slot);
        count++;
      }
    }
    return count;
  }

  /** Returns the most slots by which a DCI precedes its data. */
  public int longestDciLeadSlots() {
    return IntStream.range(0, periodSlots())
        .filter(slot -> dataResPerRb(slot) > 0)
        .map(slot -> slot - dciSlot(slot))
        .max()
        .orElseThrow();
  }

  /** Returns the last slot whose packets the scheduler knows of when it grants a data slot. */
  public int knownArrivalsSlot(int dataSlot) {
    return channel.knownArrivalsSlot(formats, dciSlot(dataSlot));
  }

  /** Returns the last slot whose channel the scheduler can know of in {@code slot}. */
  public int knownChannelSlot(int slot) {
    return channel.knownChannelSlot(formats, slot);
  }

  /** Returns the first slot in which the scheduler knows how a transmission went. */
  public int feedbackSlot(int sentSlot) {
    return channel.feedbackSlot(formats, sentSlot);
  }

  /** Returns the first slot that a grant for a packet of {@code arrivalSlot} can be used in. */
  public int firstChanceSlot(int arrivalSlot) {
    int slot = arrivalSlot;
    while (dataResPerRb(slot) == 0 || knownArrivalsSlot(slot) < arrivalSlot) {
      slot++;
    }
    return slot;
  }

  /** Returns the frame from a slot on. */
  public Upcoming upcoming(int slot) {
    return new Upcoming(
        IntStream.range(slot, slot + periodSlots()).map(this::dataResPerRb).toArray(),
        IntStream.range(slot, slot + periodSlots()).map(this::roundTripSlots).toArray());
  }

  /** Returns the most slots from a transmission to the first that can repeat it. */
  public int longestRoundTripSlots() {
    return IntStream.range(0, periodSlots())
        .filter(slot -> dataResPerRb(slot) > 0)
        .map(this::roundTripSlots)
        .max()
        .orElseThrow();
  }

  private int roundTripSlots(int sentSlot) {
    int again = feedbackSlot(sentSlot);
    while (dataResPerRb(again) == 0 || dciSlot(again) < feedbackSlot(sentSlot)) {
      again++;
    }
    return again - sentSlot;
  }
}
