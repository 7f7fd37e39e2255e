package org.nrsched.radio.receiver;

/** The HARQ soft buffer of one transport block, as an accumulated effective SINR. */
public final class SoftBuffer {
  private final Combining combining;
  private final Codeword codeword;
  private double sinr;

  public SoftBuffer(Combining combining, Codeword codeword) {
    this.combining = combining;
    this.codeword = codeword;
  }

  /**
   * Adds a transmission with {@code share} times the REs of the first transmission. Chase combining
   * adds up power on the symbols that it repeats. Incremental redundancy adds up information, of
   * which a coded bit holds at most one.
   */
  public void add(double effectiveSinr, double share) {
    if (sinr == 0) {
      sinr = share * effectiveSinr;
    } else if (combining == Combining.CHASE) {
      sinr += Math.floor(share) * effectiveSinr;
      // A part of a copy helps only some symbols, so what is averaged is their capacity.
      sinr += (1 + sinr) * Math.expm1(share % 1 * Math.log1p(effectiveSinr / (1 + sinr)));
    } else {
      double added = share * Math.min(1, codeword.supportedRate(effectiveSinr));
      sinr = codeword.sinrFor(codeword.supportedRate(sinr) + added);
    }
  }

  public double errorRate() {
    return codeword.errorRate(sinr);
  }
}
