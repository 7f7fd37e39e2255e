package org.nrsched.radio.csi;

import java.util.Arrays;
import org.nrsched.core.nr.McsTable;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.kernels.EesmSteps;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.ReportKernels;

/**
 * Turns SINRs into the CQI that a UE reports: the highest CQI whose SINR threshold the effective
 * SINR (EESM) reaches. Not thread-safe.
 */
public final class CqiMeter {
  private final CqiFormat format;
  private final int[] firstSamples;
  private final int[] wholeBand;
  private final float[] rbsOfSample;
  private final EesmSteps steps;
  private final Matrix decays;
  private final int[] met;

  public CqiMeter(CqiFormat format, Sampling sampling, CqiScale scale) {
    this.format = format;
    firstSamples = sampling.firstSamples();
    int samples = sampling.samples().count();
    wholeBand = new int[] {0, samples};
    rbsOfSample = new float[samples];
    for (int sample = 0; sample < samples; sample++) {
      rbsOfSample[sample] = sampling.samples().rbs(sample);
    }
    steps = EesmSteps.of(McsTable.MAX_CQI, scale::neededSinr, scale::beta);
    decays = Matrix.real(1, samples);
    met = new int[Matrix.padded(samples)];
  }

  /** Returns a CQI for each subband, or one for the band, from a row of SINRs for each layer. */
  public byte[] measure(Matrix sinrs) {
    int highest =
        steps.highestForMean(Kernels.fastest().reports().greatestSum(sinrs) / sinrs.rows());
    if (format == CqiFormat.WIDEBAND) {
      return measure(sinrs, wholeBand, highest);
    }
    byte[] cqi = measure(sinrs, firstSamples, highest);
    if (format == CqiFormat.DIFFERENTIAL) {
      int wideband = measure(sinrs, wholeBand, highest)[0];
      // TS 38.214 Table 5.2.2.1-1 tells apart offsets of −1 or less, 0, 1, and 2 or more.
      for (int subband = 0; subband < cqi.length; subband++) {
        cqi[subband] = (byte) Math.max(wideband - 1, Math.min(wideband + 2, cqi[subband]));
      }
    }
    return cqi;
  }

  /** Tries each CQI from {@code highest} down, until every subband has reached a threshold. */
  private byte[] measure(Matrix sinrs, int[] subbandStarts, int highest) {
    ReportKernels kernels = Kernels.fastest().reports();
    byte[] cqi = new byte[subbandStarts.length - 1];
    Arrays.fill(met, 0);
    boolean settled = false;
    for (int step = highest; step > 0 && !settled; step--) {
      kernels.decays(decays, sinrs, 0, steps.halvings()[step]);
      float limit = sinrs.rows() * steps.mostDecay()[step];
      settled =
          cqi.length == decays.columns()
              ? kernels.mark(met, decays, limit, step)
              : markSubbands(subbandStarts, limit, step);
    }
    for (int i = 0; i < cqi.length; i++) {
      cqi[i] = (byte) met[i];
    }
    return cqi;
  }

  private boolean markSubbands(int[] subbandStarts, float limit, int step) {
    boolean all = true;
    for (int i = 0; i < subbandStarts.length - 1; i++) {
      if (met[i] == 0) {
        float excess = 0;
        for (int sample = subbandStarts[i]; sample < subbandStarts[i + 1]; sample++) {
          excess += rbsOfSample[sample] * (decays.re(0, sample) - limit);
        }
        met[i] = excess <= 0 ? step : 0;
        all &= met[i] > 0;
      }
    }
    return all;
  }
}
