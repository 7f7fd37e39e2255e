package org.nrsched.radio.control;

import org.nrsched.radio.antenna.Beam;

/** One UE's downlink, as its PDCCH receiver meets it. Only its cell's thread may use it. */
public interface ControlLink {
  /**
   * Sets the SNR on each RB of a DCI, summed over the receive antennas.
   *
   * @param beam the wideband beam of one layer; each REG bundle gets a random co-phase of it
   * @param startRbs the first RB of each REG bundle
   * @param snrs by bundle, and then by RB
   */
  void snrs(int slot, Beam beam, int[] startRbs, int bundles, int bundleRbs, double[] snrs);

  /** Returns the mean SNR of another cell at one receive antenna. */
  double neighbourSnr(int cell);
}
