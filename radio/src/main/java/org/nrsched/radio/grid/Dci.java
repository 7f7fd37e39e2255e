package org.nrsched.radio.grid;

/**
 * The downlink control information (DCI) that announces an assignment.
 *
 * @param slot the slot in which the gNB sends it
 * @param frequencyFieldBits the width of the field that names the RBs
 * @param bits the payload without its CRC; 0 without a control channel
 * @param level the aggregation level, which is its number of CCEs; 0 without a control channel
 * @param firstCce the first of those CCEs
 */
public record Dci(int slot, int frequencyFieldBits, int bits, int level, int firstCce) {
  /** Makes a DCI that costs nothing. */
  public Dci(int slot, int frequencyFieldBits) {
    this(slot, frequencyFieldBits, 0, 0, 0);
  }
}
