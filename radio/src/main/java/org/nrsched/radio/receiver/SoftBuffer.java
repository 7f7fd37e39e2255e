package org.nrsched.radio.receiver;

/** What the receiver has gathered of one block. */
public final class SoftBuffer {
  private final Combining combining;
  private final Codeword codeword;
  private double sinr;

  public SoftBuffer(Combining combining, Codeword codeword) {
    this.combining = combining;
    this.codeword = codeword;
  }

  /**
   * Adds a transmission with a share of the first one's REs. Chase combining adds up power.
   * Incremental redundancy adds up information, of which a coded bit holds at most one.
   */
  public void add(double effectiveSinr, double share) {
    if (combining == Combining.CHASE || sinr == 0) {
      sinr += share * effectiveSinr;
    } else {
      double added = share * Math.min(1, codeword.supportedRate(effectiveSinr));
      sinr = codeword.sinrFor(codeword.supportedRate(sinr) + added);
    }
  }

  public double errorRate() {
    return codeword.errorRate(sinr);
  }
}
