package org.nrsched.radio.csi;

import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.kernels.EesmSteps;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.ReportKernels;

/**
 * Turns SINRs into the CQI that a UE reports: the highest whose promise their EESM keeps. Not
 * thread-safe.
 */
public final class CqiMeter {
  private final CqiFormat format;
  private final int[] firstSamples;
  private final RbGroups samples;
  private final EesmSteps steps;
  private final Matrix ofSample;

  public CqiMeter(CqiFormat format, Sampling sampling, CqiScale scale) {
    this.format = format;
    firstSamples = sampling.firstSamples();
    samples = sampling.samples();
    steps = EesmSteps.of(McsTable.MAX_CQI, scale::neededSinr, scale::beta);
    ofSample = Matrix.real(1, samples.count());
  }

  /** Returns a CQI for each subband, or one for the band, from a row of SINRs for each layer. */
  public byte[] measure(Matrix sinrs) {
    int wideband = format == CqiFormat.SUBBAND ? 0 : cqiOf(sinrs, 0, samples.count());
    if (format == CqiFormat.WIDEBAND) {
      return new byte[] {(byte) wideband};
    }
    byte[] cqi = new byte[firstSamples.length - 1];
    if (cqi.length == samples.count()) {
      Kernels.fastest().reports().highestStep(ofSample, sinrs, steps);
      float[] values = ofSample.values();
      for (int subband = 0; subband < cqi.length; subband++) {
        cqi[subband] = (byte) Float.floatToRawIntBits(values[subband]);
      }
    } else {
      for (int subband = 0; subband < cqi.length; subband++) {
        cqi[subband] = (byte) cqiOf(sinrs, firstSamples[subband], firstSamples[subband + 1]);
      }
    }
    // TS 38.214 Table 5.2.2.1-1 tells apart offsets of −1 or less, 0, 1, and 2 or more.
    for (int subband = 0; subband < cqi.length && format == CqiFormat.DIFFERENTIAL; subband++) {
      cqi[subband] = (byte) Math.max(wideband - 1, Math.min(wideband + 2, cqi[subband]));
    }
    return cqi;
  }

  private int cqiOf(Matrix sinrs, int firstSample, int endSample) {
    double weight =
        (double) sinrs.rows() * (samples.startRb(endSample) - samples.startRb(firstSample));
    double sum = 0;
    for (int layer = 0; layer < sinrs.rows(); layer++) {
      for (int sample = firstSample; sample < endSample; sample++) {
        sum += samples.rbs(sample) * sinrs.re(layer, sample);
      }
    }
    int cqi = steps.highestForMean((float) (sum / weight));
    while (cqi > 0
        && sumOfDecay(sinrs, firstSample, endSample, steps.halvings()[cqi])
            > weight * steps.mostDecay()[cqi]) {
      cqi--;
    }
    return cqi;
  }

  private double sumOfDecay(Matrix sinrs, int firstSample, int endSample, float halvings) {
    double sum = 0;
    for (int layer = 0; layer < sinrs.rows(); layer++) {
      for (int sample = firstSample; sample < endSample; sample++) {
        sum += samples.rbs(sample) * ReportKernels.halved(sinrs.re(layer, sample) * halvings);
      }
    }
    return sum;
  }
}
