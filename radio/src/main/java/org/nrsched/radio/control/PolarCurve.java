package org.nrsched.radio.control;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.nrsched.core.internal.Decibels;

/**
 * How often a DCI is missed on a channel with white noise. For K = A + 24 bits, the code rate R = K
 * / (108·L) at aggregation level L, and the linear SNR γ:
 *
 * <pre>
 * γ0 = (2^(2R) − 1)·10^((0.75 + R³ − 63/K)/10)
 * p  = Q((√(γ/γ0) − 1)·√K / (1.2 − 0.43·R))</pre>
 *
 * <p>This is a fit to a list-8 decoder, for payloads A of 12 to 128 bits and R up to 0.82.
 */
public final class PolarCurve {
  public static final int MAX_PAYLOAD_BITS = 128;
  public static final double MAX_CODE_RATE = 0.82;

  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final int CRC_BITS = 24;

  /** A CCE has 6 REGs of 9 QPSK symbols. */
  private static final int CODED_BITS_PER_CCE = 108;

  /** This many sigmas above the 50% point, a miss is too rare for a double to draw. */
  private static final double CERTAIN_SIGMAS = 9;

  private final double codeRate;
  private final double halfMissSnr;
  private final double slope;

  public PolarCurve(int payloadBits, int level) {
    double bits = payloadBits + CRC_BITS;
    codeRate = bits / (CODED_BITS_PER_CCE * level);
    halfMissSnr =
        (Math.pow(4, codeRate) - 1) * Decibels.toLinear(0.75 + Math.pow(codeRate, 3) - 63 / bits);
    slope = Math.sqrt(bits) / (1.2 - 0.43 * codeRate);
  }

  /** Returns whether the level has enough coded bits for the payload. */
  public boolean isUsable() {
    return codeRate <= MAX_CODE_RATE;
  }

  public double missRate(double snr) {
    double sigmas = (Math.sqrt(snr / halfMissSnr) - 1) * slope;
    return sigmas > CERTAIN_SIGMAS ? 0 : NORMAL.survivalProbability(sigmas);
  }

  /** The inverse of {@link #missRate}. */
  public double neededSnr(double missRate) {
    return halfMissSnr * Math.pow(1 + NORMAL.inverseSurvivalProbability(missRate) / slope, 2);
  }
}
