package org.nrsched.sim.channel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.Tbs;

/**
 * Turns a block of one UE's channel into reports: the rank and beam with the most mutual
 * information, and then each subband's best co-phase and its CQI. One instance serves all the UEs
 * of a drop in turn; it is not thread-safe.
 *
 * <p>Positive doubles sort as their bits do, so errors are compared as longs, without branches.
 */
final class CsiKernel {
  private static final int CHUNK_LANES = 700;
  private static final int CO_PHASE_MASK = 3;
  private static final long MANTISSA = (1L << 52) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final double LN_2 = Math.log(2);

  private final Air air;
  private final int samples;
  private final int chunkReports;
  private final GramTrack grams;
  private final MmseKernel mmse;
  private final float[][] errors;
  private final int[] firstSamples;

  /**
   * For each subband of one report: the least error product, with its co-phase in the last bits.
   */
  private final long[] best;

  /** By the number of layers times samples in a subband: the largest error product of each CQI. */
  private final long[][] errorLimits;

  CsiKernel(Air air) {
    this.air = air;
    samples = air.samples.count();
    chunkReports = Math.max(1, CHUNK_LANES / samples);
    grams = new GramTrack(air);
    mmse = new MmseKernel(air.codebook, chunkReports * samples);
    errors = new float[CO_PHASE_MASK + 1][chunkReports * samples];
    firstSamples = IntStream.rangeClosed(0, air.subbands.count()).map(air::firstSample).toArray();
    best = new long[air.subbands.count()];
    errorLimits = new long[1 + Tbs.MAX_LAYERS * air.subbands.nominalRbs()][McsTable.MAX_CQI + 1];
    for (int terms = 0; terms < errorLimits.length; terms++) {
      for (int cqi = 1; cqi <= McsTable.MAX_CQI; cqi++) {
        errorLimits[terms][cqi] =
            Double.doubleToRawLongBits(Math.pow(1 + air.neededSinr(cqi), -terms));
      }
    }
  }

  ReportBlock newBlock() {
    return new ReportBlock(grams.blockReports(), air.subbands.count());
  }

  /** Replaces the block's reports with those that follow them. */
  void advance(ReportBlock block, Fading fading, double snr) {
    int heldBeam = block.count == 0 ? 0 : block.beams[block.count - 1];
    block.first += block.count;
    block.count = Math.min(grams.blockReports(), air.reports() - block.first);
    grams.compute(fading, block.first, block.count);
    Arrays.fill(block.beams, heldBeam);
    int stride = air.scenario.csi().reportsPerRank();
    for (int first = Math.floorMod(-block.first, stride);
        first < block.count;
        first += stride * chunkReports) {
      chooseBeams(
          block,
          first,
          stride,
          Math.min(chunkReports, (block.count - first - 1) / stride + 1),
          snr);
    }
    for (int first = 0, count; first < block.count; first += count) {
      count = 1;
      while (count < chunkReports
          && first + count < block.count
          && block.beams[first + count] == block.beams[first]) {
        count++;
      }
      measure(block, first, count, snr);
    }
  }

  private void chooseBeams(ReportBlock block, int first, int stride, int count, double snr) {
    grams.gather(mmse.load(count * samples), first, stride, count);
    double[] leastLogError = new double[count];
    Arrays.fill(leastLogError, Double.POSITIVE_INFINITY);
    boolean sampleIsSubband = samples == best.length;
    for (int beam = 0; beam < air.codebook.beams().size(); beam++) {
      int coPhases = computeErrors(air.codebook.beams().get(beam), snr);
      for (int coPhase = 1; coPhase < coPhases && sampleIsSubband; coPhase++) {
        Lanes.keepLesser(errors[0], errors[coPhase], count * samples);
      }
      for (int i = 0; i < count; i++) {
        double logError =
            sampleIsSubband
                ? logOfProduct(errors[0], i * samples, (i + 1) * samples)
                : logOfBest(i, coPhases);
        if (logError < leastLogError[i] - FadingChannel.TIE_NATS) {
          leastLogError[i] = logError;
          Arrays.fill(
              block.beams,
              first + i * stride,
              Math.min(block.count, first + (i + 1) * stride),
              beam);
        }
      }
    }
  }

  private void measure(ReportBlock block, int first, int count, double snr) {
    Codebook.Beam beam = air.codebook.beams().get(block.beams[first]);
    grams.gather(mmse.load(count * samples), first, 1, count);
    int coPhases = computeErrors(beam, snr);
    for (int i = 0; i < count; i++) {
      pickCoPhases(i, coPhases);
      for (int subband = 0; subband < best.length; subband++) {
        long[] limits =
            errorLimits[beam.rank() * (firstSamples[subband + 1] - firstSamples[subband])];
        block.set(
            first + i, subband, cqiOf(best[subband], limits), (int) best[subband] & CO_PHASE_MASK);
      }
    }
  }

  /** Returns the number of co-phases. */
  private int computeErrors(Codebook.Beam beam, double snr) {
    for (int coPhase = 0; coPhase < beam.precoders().length; coPhase++) {
      mmse.errorProduct(errors[coPhase], beam.precoders()[coPhase], snr);
    }
    return beam.precoders().length;
  }

  private void pickCoPhases(int report, int coPhases) {
    Arrays.fill(best, Long.MAX_VALUE);
    int offset = report * samples;
    for (int coPhase = 0; coPhase < coPhases; coPhase++) {
      float[] error = errors[coPhase];
      for (int subband = 0; subband < best.length; subband++) {
        double product = error[offset + firstSamples[subband]];
        for (int sample = firstSamples[subband] + 1; sample < firstSamples[subband + 1]; sample++) {
          product *= error[offset + sample];
        }
        long change =
            (Double.doubleToRawLongBits(Math.abs(product)) & ~CO_PHASE_MASK)
                + coPhase
                - best[subband];
        best[subband] += change & (change >> 63);
      }
    }
  }

  private double logOfBest(int report, int coPhases) {
    pickCoPhases(report, coPhases);
    double sum = 0;
    for (long bits : best) {
      sum += Math.log(Double.longBitsToDouble(bits));
    }
    return sum;
  }

  /** Errors are above 1e-23, so twelve fit in a double; its exponent is then moved to an int. */
  private static double logOfProduct(float[] values, int first, int end) {
    double product = 1;
    int exponent = 0;
    for (int lane = first; lane < end; ) {
      double part = 1;
      for (int last = Math.min(end, lane + 12); lane < last; lane++) {
        part *= values[lane];
      }
      exponent += Math.getExponent(part);
      product *= Double.longBitsToDouble((Double.doubleToRawLongBits(part) & MANTISSA) | ONE);
    }
    return Math.log(product) + exponent * LN_2;
  }

  /** A binary search for the highest CQI whose limit is above the error. */
  private static int cqiOf(long error, long[] limits) {
    int cqi = (int) ((error - limits[8]) >> 63) & 8;
    cqi += (int) ((error - limits[cqi + 4]) >> 63) & 4;
    cqi += (int) ((error - limits[cqi + 2]) >> 63) & 2;
    return cqi + (int) ((error - limits[cqi + 1]) >>> 63);
  }
}
