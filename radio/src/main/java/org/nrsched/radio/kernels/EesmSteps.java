package org.nrsched.radio.kernels;

import java.util.function.IntToDoubleFunction;

/**
 * Rising thresholds of the effective SINR (EESM), each with its own β, numbered from 1. SINRs γ
 * meet a step if the mean of e^(−γ/β) = 2^(−γ·halvings) is at most the step's {@code mostDecay}.
 *
 * @param leastMeans just under each threshold, since the EESM is never above the mean
 * @param halvings 1 / (β·ln 2)
 * @param mostDecay that mean at the threshold
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record EesmSteps(float[] leastMeans, float[] halvings, float[] mostDecay) {
  /** An SINR that is exactly a threshold must meet it, in spite of rounding. */
  private static final double MARGIN = 3e-5;

  public static EesmSteps of(int highest, IntToDoubleFunction threshold, IntToDoubleFunction beta) {
    EesmSteps steps =
        new EesmSteps(new float[highest + 1], new float[highest + 1], new float[highest + 1]);
    for (int step = 1; step <= highest; step++) {
      steps.leastMeans[step] = (float) (threshold.applyAsDouble(step) * (1 - 30 * MARGIN));
      steps.halvings[step] = (float) (1 / (beta.applyAsDouble(step) * Math.log(2)));
      steps.mostDecay[step] =
          ReportKernels.halved(
              (float) (threshold.applyAsDouble(step) * (1 - MARGIN) * steps.halvings[step]));
    }
    return steps;
  }

  /** Returns the highest step that SINRs with this mean could meet. */
  public int highestForMean(float mean) {
    int step = leastMeans.length - 1;
    while (step > 0 && mean < leastMeans[step]) {
      step--;
    }
    return step;
  }
}
