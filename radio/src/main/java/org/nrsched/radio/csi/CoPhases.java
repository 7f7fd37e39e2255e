package org.nrsched.radio.csi;

import java.util.Arrays;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.ReportKernels;

/**
 * Picks the co-phase with the most mutual information for each subband, or one for the whole band
 * if the report is wideband. It takes a row for each co-phase, with each sample's product of the
 * layers' mean squared errors (MSE).
 */
final class CoPhases {
  /** An MSE is above 1e-38, so this many of them multiply within the range of a double. */
  private static final int MOST_FACTORS = 8;

  private static final long MANTISSA = (1L << 52) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);

  /** The first sample of each group that shares a co-phase, and then the number of samples. */
  private final int[] firstSamples;

  private final int subbands;
  private final boolean sampleBySample;
  private final Matrix leastOfSample;

  /** For each group, the least {@link #product}, with its co-phase in the last two bits. */
  private final long[] least;

  CoPhases(Sampling sampling, boolean wideband) {
    firstSamples = wideband ? new int[] {0, sampling.samples().count()} : sampling.firstSamples();
    subbands = sampling.subbands().count();
    least = new long[firstSamples.length - 1];
    sampleBySample = least.length == sampling.samples().count();
    leastOfSample = Matrix.real(1, sampling.samples().count());
  }

  /** Returns the band's mutual information with the best co-phases. */
  double mutualInformationNats(Matrix mse) {
    if (sampleBySample) {
      return -Kernels.fastest().reports().sumOfLeastLogs(mse);
    }
    findLeast(mse);
    double mantissas = 1;
    long exponent = 0;
    for (long group : least) {
      exponent += group >> 34;
      mantissas *= mantissa(group << 18);
    }
    return -(Math.log(mantissas) + (double) exponent * ReportKernels.LN_2);
  }

  /** Returns each subband's best co-phase. */
  byte[] choose(Matrix mse) {
    byte[] chosen = new byte[subbands];
    float[] tagged = leastOfSample.values();
    if (sampleBySample) {
      Kernels.fastest().reports().least(leastOfSample, mse);
      for (int i = 0; i < least.length; i++) {
        chosen[i] = (byte) (Float.floatToRawIntBits(tagged[i]) & 3);
      }
    } else {
      findLeast(mse);
      for (int i = 0; i < least.length; i++) {
        chosen[i] = (byte) (least[i] & 3);
        Arrays.fill(tagged, firstSamples[i], firstSamples[i + 1], Float.intBitsToFloat(chosen[i]));
      }
    }
    Arrays.fill(chosen, least.length, subbands, chosen[0]);
    return chosen;
  }

  /** Returns a row with each sample's co-phase, as last chosen, in its last two bits. */
  Matrix ofSamples() {
    return leastOfSample;
  }

  private void findLeast(Matrix mse) {
    Arrays.fill(least, 1L << 62);
    for (int coPhase = 0; coPhase < mse.rows(); coPhase++) {
      int row = mse.at(coPhase, 0);
      for (int i = 0; i < least.length; i++) {
        long change =
            (product(mse.values(), row + firstSamples[i], row + firstSamples[i + 1]) << 2)
                + coPhase
                - least[i];
        least[i] += change & (change >> 63); // The lesser, without a branch.
      }
    }
  }

  /**
   * Returns a number that sorts as the product does: the exponent in the upper half, and 32 bits of
   * the mantissa in the lower half.
   */
  private static long product(float[] v, int first, int end) {
    long exponent = 0;
    double product = 1;
    int i = first;
    for (; end - i >= MOST_FACTORS; i += MOST_FACTORS) {
      // Mantissas are under 2, so those of any band multiply within range.
      double eight = four(v, i) * four(v, i + 4);
      exponent += Math.getExponent(eight);
      product *= mantissa(Double.doubleToRawLongBits(eight));
    }
    if (end - i >= 4) {
      product *= four(v, i);
      i += 4;
    }
    for (; i < end; i++) {
      product *= v[i];
    }
    return ((exponent + Math.getExponent(product)) << 32)
        + ((Double.doubleToRawLongBits(product) & MANTISSA) >> 20);
  }

  private static double four(float[] v, int i) {
    return ((double) v[i] * v[i + 1]) * ((double) v[i + 2] * v[i + 3]);
  }

  private static double mantissa(long bits) {
    return Double.longBitsToDouble((bits & MANTISSA) | ONE);
  }
}
