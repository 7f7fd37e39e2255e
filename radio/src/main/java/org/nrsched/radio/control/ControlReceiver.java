package org.nrsched.radio.control;

import org.nrsched.core.control.Coreset;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.grid.Dci;
import org.nrsched.radio.receiver.Impairments;

/**
 * The PDCCH receiver of one cell's UEs. It adds up its antennas and takes interference for noise. A
 * real one also loses what {@link Impairments} gives for one layer and G = 12. The RBs' SINRs are
 * joined by EESM with β = 1.7. Not thread-safe.
 */
public final class ControlReceiver {
  private static final double PILOT_GAIN = 12;
  private static final double BETA = 1.7;
  private static final int MAX_REGS = 16 * Coreset.REGS_PER_CCE;

  private final Coreset coreset;
  private final int firstRb;
  private final int cell;
  private final Impairments impairments;
  private final int[] startRbs = new int[MAX_REGS];
  private final double[] sinrs = new double[MAX_REGS];

  /** The CORESET begins at {@code firstRb} of the BWP. */
  public ControlReceiver(Coreset coreset, int firstRb, int cell, int rxAntennas, boolean isIdeal) {
    this.coreset = coreset;
    this.firstRb = firstRb;
    this.cell = cell;
    impairments =
        isIdeal ? Impairments.ideal(rxAntennas) : new Impairments(PILOT_GAIN, rxAntennas, 0);
  }

  /** Returns the SINR that a known channel would need for an effective one, without fading. */
  public double neededSinr(double effectiveSinr) {
    return impairments.knownSinr(effectiveSinr);
  }

  /** Returns the effective SINR of a DCI that the cell sends on a beam of one layer. */
  public double effectiveSinr(int slot, Dci dci, ControlLink link, Beam beam, ControlAir air) {
    int bundleRbs = coreset.bundleRbs();
    int bundles = dci.level() * coreset.bundlesPerCce();
    int first = dci.firstCce() * coreset.bundlesPerCce();
    for (int i = 0; i < bundles; i++) {
      startRbs[i] = firstRb + coreset.bundle(first + i) * bundleRbs;
    }
    link.snrs(slot, beam, startRbs, bundles, bundleRbs, sinrs);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < bundles; i++) {
      double noise = 1 + air.interference(link, cell, coreset.bundle(first + i));
      for (int rb = i * bundleRbs; rb < (i + 1) * bundleRbs; rb++) {
        sinrs[rb] = impairments.sinr(sinrs[rb] / noise);
        least = Math.min(least, sinrs[rb]);
      }
    }
    // Relative to the least, so that nothing underflows.
    double sum = 0;
    for (int rb = 0; rb < bundles * bundleRbs; rb++) {
      sum += Math.exp((least - sinrs[rb]) / BETA);
    }
    return least - BETA * Math.log(sum / (bundles * bundleRbs));
  }
}
