package org.nrsched.radio.csi;

import java.util.Arrays;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.kernels.Matrix;

/**
 * Picks the co-phase with the most mutual information for each subband, or one for the whole band
 * if the report is wideband. It takes, for each co-phase and sample, the product of the layers'
 * errors.
 */
final class CoPhases {
  /** Errors are above 1e-38, so this many of them multiply within the range of a double. */
  private static final int MOST_FACTORS = 8;

  private static final long MANTISSA = (1L << 52) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);

  /** The first sample of each stretch that shares a co-phase, and then the number of samples. */
  private final int[] firstSamples;

  /**
   * For each stretch, its least product as 2^exponent·mantissa, with both in one number that sorts
   * as the product does.
   */
  private final long[] least;

  private final byte[] chosen;
  private final int subbands;

  CoPhases(Sampling sampling, boolean wideband) {
    firstSamples = wideband ? new int[] {0, sampling.samples().count()} : sampling.firstSamples();
    least = new long[firstSamples.length - 1];
    chosen = new byte[least.length];
    subbands = sampling.subbands().count();
  }

  /**
   * Chooses among the first rows of {@code errors}, and returns the band's mutual information in
   * nats.
   */
  double choose(Matrix errors, int coPhases) {
    Arrays.fill(least, Long.MAX_VALUE);
    for (int coPhase = 0; coPhase < coPhases; coPhase++) {
      int row = errors.at(coPhase, 0);
      for (int i = 0; i < least.length; i++) {
        least[i] =
            Math.min(
                least[i],
                (product(errors.values(), row + firstSamples[i], row + firstSamples[i + 1]) << 2)
                    + coPhase);
      }
    }
    double mantissas = 1;
    long exponent = 0;
    for (int i = 0; i < least.length; i++) {
      chosen[i] = (byte) (least[i] & 3);
      exponent += least[i] >> 34;
      mantissas *= Double.longBitsToDouble(((least[i] << 18) & MANTISSA) | ONE);
    }
    return -(Math.log(mantissas) + exponent * Math.log(2));
  }

  /** Returns each subband's co-phase, as last chosen. */
  byte[] chosen() {
    byte[] coPhases = Arrays.copyOf(chosen, subbands);
    Arrays.fill(coPhases, chosen.length, subbands, chosen[0]);
    return coPhases;
  }

  /** Returns the product's exponent, above 32 bits of its mantissa. */
  private static long product(float[] values, int first, int end) {
    long exponent = 0;
    double mantissa = 1;
    for (int from = first; from < end; from += MOST_FACTORS) {
      for (int i = from; i < Math.min(end, from + MOST_FACTORS); i++) {
        mantissa *= values[i];
      }
      exponent += Math.getExponent(mantissa);
      mantissa = Double.longBitsToDouble((Double.doubleToRawLongBits(mantissa) & MANTISSA) | ONE);
    }
    return (exponent << 32) + ((Double.doubleToRawLongBits(mantissa) & MANTISSA) >> 20);
  }
}
