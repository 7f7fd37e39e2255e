package org.nrsched.radio.receiver;

import java.util.Arrays;
import java.util.List;
import org.nrsched.core.link.LinkCurve;
import org.nrsched.core.nr.Interval;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.ReportKernels;

/** The exponential effective SINR mapping, over the granted RBs and layers. Not thread-safe. */
public final class Eesm {
  private final RbGroups samples;
  private final double[] betaOfMcs;
  private final Matrix decays;

  public Eesm(RbGroups samples, McsTable table) {
    this.samples = samples;
    betaOfMcs = new double[table.maxMcs() + 1];
    Arrays.setAll(betaOfMcs, mcs -> LinkCurve.of(table.mcs(mcs)).beta());
    decays = Matrix.real(1, samples.count());
  }

  /** Returns the linear effective SINR, to 5e-6 of β, from a row of SINRs for each layer. */
  public double effectiveSinr(List<Interval> rbs, int mcs, Matrix sinrs) {
    // SINRs are taken relative to the lowest, so that no exponential underflows.
    float least = Float.POSITIVE_INFINITY;
    for (Interval run : rbs) {
      least = Math.min(least, least(within(run, sinrs)));
    }
    float halvings = (float) (1 / (betaOfMcs[mcs] * ReportKernels.LN_2));
    double sum = 0;
    int totalRbs = 0;
    for (Interval run : rbs) {
      Kernels.fastest().reports().decays(decays, within(run, sinrs), least, halvings);
      sum += sumOverRbs(run);
      totalRbs += run.rbs();
    }
    return least - betaOfMcs[mcs] * Math.log(sum / (totalRbs * sinrs.rows()));
  }

  private Matrix within(Interval run, Matrix sinrs) {
    int first = samples.groupOf(run.startRb());
    return sinrs.columns(first, samples.groupOf(run.endRb() - 1) + 1 - first);
  }

  private double sumOverRbs(Interval run) {
    int first = samples.groupOf(run.startRb());
    double sum = 0;
    for (int sample = first, rb = run.startRb(); rb < run.endRb(); sample++) {
      int endRb = Math.min(run.endRb(), samples.endRb(sample));
      sum += (endRb - rb) * decays.re(0, sample - first);
      rb = endRb;
    }
    return sum;
  }

  /** Floats from 0 up sort as their bits do, which takes no branch. */
  private static float least(Matrix sinrs) {
    int least = Integer.MAX_VALUE;
    for (int layer = 0; layer < sinrs.rows(); layer++) {
      for (int i = 0; i < sinrs.columns(); i++) {
        least = Math.min(least, Float.floatToRawIntBits(sinrs.re(layer, i)));
      }
    }
    return Float.intBitsToFloat(least);
  }
}
