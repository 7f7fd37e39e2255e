package org.nrsched.radio.receiver;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.link.LinkCurve;
import org.nrsched.core.link.RateCurve;
import org.nrsched.core.nr.CodeBlocks;
import org.nrsched.core.nr.Mcs;

/**
 * A transport block as it is first sent. Its code rate is the real one, with its CRCs and the
 * rounding of its TBS, and not the nominal one of its MCS.
 */
public final class Codeword {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** This many sigmas from the 50% point, the BLER rounds to 0 or 1 in a double. */
  private static final double CERTAIN_SIGMAS = 9;

  private final RateCurve curve;
  private final CodeBlocks blocks;
  private final double codeRate;
  private final double sigmaDb;

  /** {@code symbols} counts data REs times layers. */
  public Codeword(Mcs mcs, int tbsBits, int symbols) {
    curve = RateCurve.of(mcs.modulationOrder());
    blocks = CodeBlocks.of(tbsBits, mcs.rateX2048());
    codeRate = (double) blocks.count() * blocks.bitsEach() / symbols / mcs.modulationOrder();
    sigmaDb = LinkCurve.of(mcs).spreadDb() / Math.sqrt(blocks.bitsEach());
  }

  /** Returns the probability that any of its code blocks fails at a linear effective SINR. */
  public double errorRate(double sinr) {
    double sigmas = (Decibels.of(sinr) - curve.halfErrorDb(codeRate)) / sigmaDb;
    if (Math.abs(sigmas) > CERTAIN_SIGMAS) {
      return sigmas > 0 ? 0 : 1;
    }
    double each = NORMAL.survivalProbability(sigmas);
    return -Math.expm1(blocks.count() * Math.log1p(-each));
  }

  /** The inverse of {@link #errorRate}. */
  public double neededSinr(double errorRate) {
    double each = -Math.expm1(Math.log1p(-errorRate) / blocks.count());
    return Decibels.toLinear(
        curve.halfErrorDb(codeRate) + sigmaDb * NORMAL.inverseSurvivalProbability(each));
  }

  /**
   * Returns the code rate that one transmission supports at an SINR. Below the rate of the mother
   * code (TS 38.212 5.4.2), bits repeat, and the rate falls in step with the SINR.
   */
  public double supportedRate(double sinr) {
    double motherSinr = Decibels.toLinear(curve.halfErrorDb(motherRate()));
    return sinr < motherSinr ? motherRate() * sinr / motherSinr : curve.codeRate(Decibels.of(sinr));
  }

  /** The inverse of {@link #supportedRate}. */
  public double sinrFor(double rate) {
    double sent = Math.max(rate, motherRate());
    return Decibels.toLinear(curve.halfErrorDb(sent)) * rate / sent;
  }

  private double motherRate() {
    return Math.min(codeRate, blocks.baseGraph() == 1 ? 1 / 3.0 : 1 / 5.0);
  }
}
