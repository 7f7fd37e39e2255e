package org.nrsched.sim.stats;

/**
 * What has become of some flows' packets since the drop began, warm-up and all.
 *
 * @param deliveredBits bits that came in time
 * @param lostBits bits of lost packets
 * @param deliveredPackets packets that came in time
 * @param lostPackets packets that did not
 * @param backlogBitSlots the bits that were neither at the end of each slot, summed over the slots
 */
public record Totals(
    long deliveredBits,
    long lostBits,
    long deliveredPackets,
    long lostPackets,
    double backlogBitSlots) {
  public static final Totals NONE = new Totals(0, 0, 0, 0, 0);

  public Totals plus(Totals other) {
    return new Totals(
        deliveredBits + other.deliveredBits,
        lostBits + other.lostBits,
        deliveredPackets + other.deliveredPackets,
        lostPackets + other.lostPackets,
        backlogBitSlots + other.backlogBitSlots);
  }
}
