package org.nrsched.radio.propagation;

import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Bwp;

/**
 * The open-loop power control of TS 38.213 7.1.1.
 *
 * @param maxDbm P_CMAX
 * @param p0Dbm the target received power for each 180 kHz
 * @param alpha the share of the path loss that is compensated
 * @param numerology μ
 */
public record UplinkPower(double maxDbm, double p0Dbm, double alpha, int numerology) {
  /** {@code lossDb} is the coupling loss, and {@code noiseDbm} is the noise on one RB. */
  public LinkBudget budget(double distanceM, double lossDb, double noiseDbm) {
    double rbDbm = Math.min(maxDbm, p0Dbm + Decibels.of(1 << numerology) + alpha * lossDb);
    double fullPowerRbs = Math.min(Bwp.MAX_RBS, Decibels.toLinear(maxDbm - rbDbm));
    return new LinkBudget(distanceM, rbDbm, fullPowerRbs, rbDbm - lossDb - noiseDbm);
  }
}
