package org.nrsched.radio.receiver;

import java.util.List;
import java.util.function.IntFunction;
import org.nrsched.core.link.LinkCurve;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Interval;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.core.nr.Tbs;

/** The exponential effective SINR mapping, over the granted RBs and layers. Not thread-safe. */
public final class Eesm {

  private final RbGroups samples;
  private final McsTable table;

  private final double[] sinrs = new double[Bwp.MAX_RBS * Tbs.MAX_LAYERS];
  private final int[] weights = new int[sinrs.length];

  public Eesm(RbGroups samples, McsTable table) {
    this.samples = samples;
    this.table = table;
  }

  /** Returns the linear effective SINR; {@code layerSinrs} gives each sample's. */
  public double effectiveSinr(List<Interval> rbs, int mcs, IntFunction<double[]> layerSinrs) {
    int count = 0;
    double least = Double.POSITIVE_INFINITY;
    for (Interval run : rbs) {
      for (int sample = samples.groupOf(run.startRb());
          samples.startRb(sample) < run.endRb();
          sample++) {
        int overlapRbs =
            Math.min(run.endRb(), samples.endRb(sample))
                - Math.max(run.startRb(), samples.startRb(sample));
        for (double sinr : layerSinrs.apply(sample)) {
          least = Math.min(least, sinr);
          sinrs[count] = sinr;
          weights[count++] = overlapRbs;
        }
      }
    }
    double beta = LinkCurve.of(table.mcs(mcs)).beta();
    double sum = 0;
    int totalWeight = 0;
    for (int i = 0; i < count; i++) {
      sum +=
          weights[i] * Math.exp((least - sinrs[i]) / beta); // Relative to the least: no underflow.
      totalWeight += weights[i];
    }
    return least - beta * Math.log(sum / totalWeight);
  }
}
