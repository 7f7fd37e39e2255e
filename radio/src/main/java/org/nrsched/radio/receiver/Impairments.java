package org.nrsched.radio.receiver;

import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;

/**
 * What a real receiver loses against one that knows the channel. With pilots of G times a data RE's
 * energy, v layers, N receive antennas and an SINR γ for a known channel:
 *
 * <p>1/SINR = (1 + v/G)/γ + N/(G·γ²) + EVM².
 *
 * <p>The first term is the noise, plus the layers' leakage through the channel estimation error.
 * The second is noise multiplied by that error, which dominates at low SNR. The third is the
 * transmitter's noise.
 *
 * @param pilotGain G; infinite for a known channel
 * @param rxAntennas N
 * @param txNoise EVM²
 */
public record Impairments(double pilotGain, int rxAntennas, double txNoise) {
  /** The one fitted constant: G for each RE of an RB's DM-RS. See docs/calibration.md. */
  private static final double GAIN_PER_DMRS_RE = 0.65;

  /** Returns the SINR of a single layer whose SINR would be γ on a known channel. */
  public double sinr(double knownSinr) {
    double squared = knownSinr * knownSinr;
    return knownSinr <= 0
        ? 0
        : squared / ((1 + 1 / pilotGain) * knownSinr + rxAntennas / pilotGain + txNoise * squared);
  }

  /** The inverse of {@link #sinr}. */
  public double knownSinr(double sinr) {
    double a = 1 / sinr - txNoise;
    double b = 1 + 1 / pilotGain;
    return (b + Math.sqrt(b * b + 4 * a * rxAntennas / pilotGain)) / (2 * a);
  }

  public static Impairments ideal(int rxAntennas) {
    return new Impairments(Double.POSITIVE_INFINITY, rxAntennas, 0);
  }

  public static Impairments realistic(int rxAntennas, int dmrsResPerRb, double txEvm) {
    return new Impairments(GAIN_PER_DMRS_RE * dmrsResPerRb, rxAntennas, Math.pow(txEvm, 2));
  }

  /** Converts each layer's MSE on a known channel, which is {@code mse · scale}, to its SINR. */
  public void mseToSinrs(Matrix sinrs, Matrix mse, float scale) {
    Kernels.fastest()
        .reports()
        .sinrs(
            sinrs,
            mse,
            1 / scale,
            (float) (rxAntennas / pilotGain),
            (float) (1 + sinrs.rows() / pilotGain),
            (float) txNoise);
  }
}
