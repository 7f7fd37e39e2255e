package org.nrsched.radio.propagation;

import org.nrsched.core.internal.Decibels;

/**
 * Where a UE is, and how strong its link is.
 *
 * @param distanceM the ground distance to the gNB
 * @param rbPowerDbm the transmit power on one RB, while the total is below the maximum power
 * @param fullPowerRbs the grant width at which the transmitter reaches its maximum power
 * @param uncappedSnrDb the mean SNR at one receive antenna at {@code rbPowerDbm}
 */
public record LinkBudget(
    double distanceM, double rbPowerDbm, double fullPowerRbs, double uncappedSnrDb) {
  private static final double THERMAL_NOISE_DBM_PER_HZ = -174;

  /** Our own cap: real radios distort below this SNR, and single precision is accurate up to it. */
  public static final double MAX_SNR_DB = 45;

  public static double thermalNoiseDbm(double bandwidthHz) {
    return THERMAL_NOISE_DBM_PER_HZ + Decibels.of(bandwidthHz);
  }

  /** Returns the mean SNR at full power. */
  public double snrDb() {
    return Math.min(MAX_SNR_DB, uncappedSnrDb);
  }

  /** Returns the linear mean SNR at a share of the full power. */
  public double snr(double powerShare) {
    return Decibels.toLinear(Math.min(MAX_SNR_DB, uncappedSnrDb + Decibels.of(powerShare)));
  }

  /** Returns the share of {@link #rbPowerDbm} that each RB of a grant gets. */
  public double powerShare(int rbs) {
    return Math.min(1, fullPowerRbs / rbs);
  }
}
