package org.nrsched.sim.channel;

import java.util.Arrays;
import java.util.List;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.Tbs;

/**
 * Turns a block of one UE's channel into reports: the rank and beam with the most mutual
 * information, and then each subband's best co-phase and its CQI. One instance serves all the UEs
 * of a drop in turn; it is not thread-safe.
 */
final class CsiKernel {
  /** Long enough to hide a vector loop's ends, and short enough for the second-level cache. */
  private static final int BLOCK_REPORTS = 400;

  private static final int CHUNK_LANES = 700;
  private static final long MANTISSA = (1L << 52) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final double LN_2 = Math.log(2);

  private final Air air;
  private final int blockReports;
  private final int chunkReports;
  private final GramKernel grams;
  private final MmseKernel mmse;
  private final float[][] errors;
  private final double[] bestError;
  private final byte[] bestCoPhase;

  /** By the number of layers times samples in a subband: the largest error product of each CQI. */
  private final double[][] errorLimits;

  CsiKernel(Air air) {
    this.air = air;
    blockReports = Math.min(BLOCK_REPORTS, air.reportOf(air.scenario.slots() - 1) + 1);
    chunkReports = Math.max(1, CHUNK_LANES / air.samples.count());
    int lanes = chunkReports * air.samples.count();
    grams = new GramKernel(air, blockReports);
    mmse = new MmseKernel(air.codebook, lanes);
    errors = new float[4][lanes];
    bestError = new double[chunkReports];
    bestCoPhase = new byte[chunkReports];
    errorLimits = new double[1 + Tbs.MAX_LAYERS * air.subbands.nominalRbs()][McsTable.MAX_CQI + 2];
    for (int terms = 0; terms < errorLimits.length; terms++) {
      errorLimits[terms][0] = Double.POSITIVE_INFINITY;
      for (int cqi = 1; cqi <= McsTable.MAX_CQI; cqi++) {
        errorLimits[terms][cqi] = Math.pow(1 + air.neededSinr(cqi), -terms);
      }
      errorLimits[terms][McsTable.MAX_CQI + 1] = Double.NEGATIVE_INFINITY;
    }
  }

  ReportBlock newBlock() {
    return new ReportBlock(blockReports, air.subbands.count());
  }

  /** Replaces the block's reports with those that follow them. */
  void advance(ReportBlock block, Fading fading, double snr) {
    int heldBeam = block.count == 0 ? 0 : block.beams[block.count - 1];
    block.first += block.count;
    block.count = Math.min(blockReports, air.reportOf(air.scenario.slots() - 1) + 1 - block.first);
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
    grams.gather(mmse.load(count * air.samples.count()), first, stride, count);
    double[] leastLogError = new double[count];
    Arrays.fill(leastLogError, Double.POSITIVE_INFINITY);
    List<Codebook.Beam> beams = air.codebook.beams();
    for (int beam = 0; beam < beams.size(); beam++) {
      double[] logError = widebandLogErrors(beams.get(beam), count, snr);
      for (int i = 0; i < count; i++) {
        if (logError[i] < leastLogError[i] - FadingChannel.TIE_NATS) {
          leastLogError[i] = logError[i];
          Arrays.fill(
              block.beams,
              first + i * stride,
              Math.min(block.count, first + (i + 1) * stride),
              beam);
        }
      }
    }
  }

  private double[] widebandLogErrors(Codebook.Beam beam, int count, double snr) {
    computeErrors(beam, snr);
    double[] logs = new double[count];
    if (air.samples.count() == air.subbands.count()) {
      for (int coPhase = 1; coPhase < beam.precoders().length; coPhase++) {
        Lanes.keepLesser(errors[0], errors[coPhase], count * air.samples.count());
      }
      for (int i = 0; i < count; i++) {
        logs[i] = logOfProduct(errors[0], i, count * air.samples.count(), count);
      }
      return logs;
    }
    for (int subband = 0; subband < air.subbands.count(); subband++) {
      pickCoPhases(beam, subband, count);
      for (int i = 0; i < count; i++) {
        logs[i] += Math.log(bestError[i]);
      }
    }
    return logs;
  }

  /** Errors are above 1e-23, so twelve fit in a double; its exponent is then moved to an int. */
  private static double logOfProduct(float[] values, int first, int end, int stride) {
    double product = 1;
    int exponent = 0;
    for (int lane = first; lane < end; ) {
      double part = 1;
      for (int last = Math.min(end, lane + 12 * stride); lane < last; lane += stride) {
        part *= values[lane];
      }
      long bits = Double.doubleToRawLongBits(part);
      exponent += Math.getExponent(part);
      product *= Double.longBitsToDouble((bits & MANTISSA) | ONE);
    }
    return Math.log(product) + exponent * LN_2;
  }

  private void measure(ReportBlock block, int first, int count, double snr) {
    Codebook.Beam beam = air.codebook.beams().get(block.beams[first]);
    grams.gather(mmse.load(count * air.samples.count()), first, 1, count);
    computeErrors(beam, snr);
    int cqi = 0;
    for (int subband = 0; subband < air.subbands.count(); subband++) {
      pickCoPhases(beam, subband, count);
      double[] limits =
          errorLimits[beam.rank() * (air.firstSample(subband + 1) - air.firstSample(subband))];
      for (int i = 0; i < count; i++) {
        while (bestError[i] <= limits[cqi + 1]) {
          cqi++;
        }
        while (bestError[i] > limits[cqi]) {
          cqi--;
        }
        block.cqi[first + i][subband] = (byte) cqi;
        block.coPhases[first + i][subband] = bestCoPhase[i];
      }
    }
  }

  private void computeErrors(Codebook.Beam beam, double snr) {
    for (int coPhase = 0; coPhase < beam.precoders().length; coPhase++) {
      mmse.errorProduct(errors[coPhase], beam.precoders()[coPhase], snr);
    }
  }

  private void pickCoPhases(Codebook.Beam beam, int subband, int count) {
    int firstLane = air.firstSample(subband) * count;
    int endLane = air.firstSample(subband + 1) * count;
    for (int coPhase = 0; coPhase < beam.precoders().length; coPhase++) {
      float[] error = errors[coPhase];
      for (int i = 0; i < count; i++) {
        double product = error[firstLane + i];
        for (int lane = firstLane + count + i; lane < endLane; lane += count) {
          product *= error[lane];
        }
        if (coPhase == 0 || product < bestError[i]) {
          bestError[i] = product;
          bestCoPhase[i] = (byte) coPhase;
        }
      }
    }
  }
}
