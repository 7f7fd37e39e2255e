package org.nrsched.sim.link;

import org.nrsched.sim.channel.Codeword;
import org.nrsched.sim.scenario.Link;

/** What the receiver has gathered of one block. */
final class SoftBuffer {
  private final Link.Combining combining;
  private final Codeword codeword;
  private double sinr;

  SoftBuffer(Link.Combining combining, Codeword codeword) {
    this.combining = combining;
    this.codeword = codeword;
  }

  /**
   * Adds a transmission with a share of the first one's REs. Chase combining adds up power.
   * Incremental redundancy adds up information, of which a coded bit holds at most one.
   */
  void add(double effectiveSinr, double share) {
    if (combining == Link.Combining.CHASE || sinr == 0) {
      sinr += share * effectiveSinr;
    } else {
      double added = share * Math.min(1, codeword.supportedRate(effectiveSinr));
      sinr = codeword.sinrFor(codeword.supportedRate(sinr) + added);
    }
  }

  double errorRate() {
    return codeword.errorRate(sinr);
  }
}
