package org.nrsched.core.adapters;

import org.nrsched.core.Feedback;

/**
 * A block fails with probability 1 / (1 + e^(margin / spread)), where the margin is the forecast
 * plus a bias, less what its MCS needs. ACKs and NACKs fit the bias and the spread, so that as many
 * blocks fail as were expected to. One instance serves a cell.
 */
final class BlerModel {
  /** The errors that reports cannot show: CQI quantisation, and fading within a subband. */
  private static final double QUANTISATION_DB = 0.5;

  private static final double WITHIN_SUBBAND_DB = 1.5;

  /** A logistic curve's scale over its standard deviation. */
  private static final double SCALE = 0.55;

  private static final double FIRST_STEP_DB = 1.5;

  /** What the feedback of one UE has shown. */
  static final class UeFeedback {
    /** By slot, for as long as feedback can take: each first transmission's margin, in spreads. */
    private final float[] margins = new float[256];

    private double biasDb;
    private long feedbackCount;

    void sent(long slot, double spreads) {
      margins[Math.floorMod(slot, margins.length)] = (float) spreads;
    }
  }

  private final RiskOptions options;
  private double cellBiasDb = 0.5;
  private double logWidening;

  BlerModel(RiskOptions options) {
    this.options = options;
  }

  double biasDb(UeFeedback ue) {
    return cellBiasDb + ue.biasDb;
  }

  /**
   * Returns the spread of a grant of {@code rbs}, for a UE whose CQI values each cover {@code
   * reportRbs}.
   */
  double spreadDb(SinrForecaster forecaster, double rbs, int reportRbs) {
    double unseen = Math.max(0, 1 - Math.max(4, rbs) / reportRbs) / (1 + rbs / 16);
    double varianceDb2 =
        QUANTISATION_DB * QUANTISATION_DB
            + forecaster.mseDb2(rbs / reportRbs)
            + WITHIN_SUBBAND_DB * WITHIN_SUBBAND_DB * unseen;
    return SCALE * Math.sqrt(varianceDb2) * Math.exp(logWidening);
  }

  /** Takes a step of logistic regression on a first transmission. */
  void learn(UeFeedback ue, Feedback feedback) {
    double spreads = ue.margins[Math.floorMod(feedback.sentSlot(), ue.margins.length)];
    double residual = (feedback.ack() ? 0 : 1) - 1 / (1 + Math.exp(spreads));
    ue.feedbackCount++;
    ue.biasDb =
        clamp(
            ue.biasDb
                - Math.max(options.biasStepDb, FIRST_STEP_DB / Math.sqrt((double) ue.feedbackCount))
                    * residual,
            -15,
            10);
    cellBiasDb = clamp(cellBiasDb - options.cellBiasStepDb * residual, -10, 10);
    // The margin is centred on a usual one, so that this step does not repeat the step of the bias.
    logWidening =
        clamp(logWidening + options.spreadStep * residual * clamp(spreads - 2, -3, 6), -1, 1.5);
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
