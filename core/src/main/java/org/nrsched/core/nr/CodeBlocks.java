package org.nrsched.core.nr;

/**
 * How a transport block is cut into LDPC code blocks (TS 38.212 5.2.2, 7.2).
 *
 * @param baseGraph 1 or 2
 * @param count the number of code blocks
 * @param bitsEach the bits of each, with its CRC
 */
public record CodeBlocks(int baseGraph, int count, int bitsEach) {
  /** Segments a transport block that is sent at the code rate {@code rateX2048 / 2048}. */
  public static CodeBlocks of(int tbsBits, int rateX2048) {
    boolean small = tbsBits <= 3824;
    boolean graph2 = tbsBits <= 292 || rateX2048 <= 512 || (small && 100 * rateX2048 <= 67 * 2048);
    int withCrc = tbsBits + (small ? 16 : 24);
    int largest = graph2 ? 3840 : 8448;
    int count = withCrc <= largest ? 1 : Tbs.ceilDiv(withCrc, largest - 24);
    return new CodeBlocks(graph2 ? 2 : 1, count, count == 1 ? withCrc : withCrc / count + 24);
  }
}
