package org.nrsched.radio.csi;

import java.util.Arrays;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.kernels.Lanes;

/**
 * Picks the co-phase with the most mutual information for each subband, or one for the whole band
 * if the report is wideband. Lane i·samples + s is sample s of report i.
 *
 * <p>Positive doubles sort as their bits do, so errors are compared as longs, without branches.
 */
final class CoPhases {
  static final int MOST = 4;

  /** Errors are above 1e-23, so this many of them multiply within the range of a double. */
  private static final int MOST_FACTORS = 12;

  private static final int MASK = MOST - 1;
  private static final long MANTISSA = (1L << 52) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final double LN_2 = Math.log(2);

  /** For each co-phase and lane, the product of the layers' errors. The caller fills them in. */
  final float[][] errors;

  private final int samples;
  private final int[] firstSamples;
  private final boolean wideband;

  /** How often errors are replaced by their square roots, so that a subband's can be multiplied. */
  private final int roots;

  /** For each subband: the least error product, with its co-phase in the last bits. */
  private final long[] best;

  private int count;

  CoPhases(Sampling sampling, boolean wideband, int maxLanes) {
    this.wideband = wideband;
    errors = new float[MOST][maxLanes];
    samples = sampling.samples().count();
    firstSamples = sampling.firstSamples();
    best = new long[sampling.subbands().count()];
    int factors = sampling.subbands().nominalRbs() / sampling.samples().nominalRbs();
    roots = wideband ? 0 : 32 - Integer.numberOfLeadingZeros((factors - 1) / MOST_FACTORS);
  }

  /** Call it once the errors of so many co-phases and reports are filled in. */
  void start(int coPhases, int reports) {
    count = coPhases;
    for (int i = 0; i < roots * count; i++) {
      Lanes.squareRoot(errors[i % count], reports * samples);
    }
  }

  /**
   * Writes each report's mutual information in nats, with the best co-phases. Spoils the errors.
   */
  void information(double[] nats, int reports) {
    boolean laneByLane = !wideband && samples == best.length;
    for (int coPhase = 1; coPhase < count && laneByLane; coPhase++) {
      Lanes.keepLesser(errors[0], errors[coPhase], reports * samples);
    }
    for (int report = 0; report < reports; report++) {
      nats[report] =
          laneByLane
              ? bandNats(0, report)
              : wideband ? bandNats(bestForBand(report), report) : subbandNats(report);
    }
  }

  /** Writes each subband's co-phase. */
  void pick(int report, byte[] coPhases) {
    if (wideband) {
      Arrays.fill(coPhases, (byte) bestForBand(report));
      return;
    }
    findBest(report);
    for (int subband = 0; subband < best.length; subband++) {
      coPhases[subband] = (byte) (best[subband] & MASK);
    }
  }

  private int bestForBand(int report) {
    int chosen = 0;
    double mostNats = Double.NEGATIVE_INFINITY;
    for (int coPhase = 0; coPhase < count; coPhase++) {
      double nats = bandNats(coPhase, report);
      if (nats > mostNats) {
        mostNats = nats;
        chosen = coPhase;
      }
    }
    return chosen;
  }

  private void findBest(int report) {
    Arrays.fill(best, Long.MAX_VALUE);
    int offset = report * samples;
    for (int coPhase = 0; coPhase < count; coPhase++) {
      float[] error = errors[coPhase];
      for (int subband = 0; subband < best.length; subband++) {
        double product =
            product(error, offset + firstSamples[subband], offset + firstSamples[subband + 1]);
        long change = (Double.doubleToRawLongBits(product) & ~MASK) + coPhase - best[subband];
        best[subband] += change & (change >> 63);
      }
    }
  }

  /** Each factor's exponent moves to an int, so that one logarithm serves the whole band. */
  private double subbandNats(int report) {
    findBest(report);
    double product = 1;
    int exponent = 0;
    for (long bits : best) {
      exponent += Math.getExponent(Double.longBitsToDouble(bits));
      product *= mantissa(bits);
    }
    return -(Math.log(product) + exponent * LN_2) * (1 << roots);
  }

  private double bandNats(int coPhase, int report) {
    double product = 1;
    int exponent = 0;
    for (int lane = report * samples, end = lane + samples; lane < end; lane += MOST_FACTORS) {
      double part = product(errors[coPhase], lane, Math.min(end, lane + MOST_FACTORS));
      exponent += Math.getExponent(part);
      product *= mantissa(Double.doubleToRawLongBits(part));
    }
    return -(Math.log(product) + exponent * LN_2) * (1 << roots);
  }

  private static double product(float[] values, int first, int end) {
    double product = values[first];
    for (int lane = first + 1; lane < end; lane++) {
      product *= values[lane];
    }
    return Math.abs(product);
  }

  private static double mantissa(long bits) {
    return Double.longBitsToDouble((bits & MANTISSA) | ONE);
  }
}
