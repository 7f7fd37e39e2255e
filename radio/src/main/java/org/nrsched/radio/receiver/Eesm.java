package org.nrsched.radio.receiver;

import java.util.List;
import org.nrsched.core.link.LinkCurve;
import org.nrsched.core.nr.Interval;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.radio.kernels.ReportKernels;

/** The exponential effective SINR mapping, over the granted RBs and layers. */
public record Eesm(RbGroups samples, McsTable table) {
  /**
   * Returns the linear effective SINR, to 4e-6 of β, from that of layer l on sample s at s·rank +
   * l.
   */
  public double effectiveSinr(List<Interval> rbs, int mcs, int rank, double[] sinrs) {
    double least = Double.POSITIVE_INFINITY;
    for (Interval run : rbs) {
      for (int i = rank * samples.groupOf(run.startRb());
          i < rank * (samples.groupOf(run.endRb() - 1) + 1);
          i++) {
        least = sinrs[i] < least ? sinrs[i] : least;
      }
    }
    double beta = LinkCurve.of(table.mcs(mcs)).beta();
    double halvings = 1 / (beta * Math.log(2));
    double sum = 0;
    int totalRbs = 0;
    for (Interval run : rbs) {
      totalRbs += run.rbs();
      for (int sample = samples.groupOf(run.startRb());
          samples.startRb(sample) < run.endRb();
          sample++) {
        int overlapRbs =
            Math.min(run.endRb(), samples.endRb(sample))
                - Math.max(run.startRb(), samples.startRb(sample));
        for (int i = sample * rank; i < (sample + 1) * rank; i++) {
          // Relative to the least, so that nothing underflows.
          sum +=
              overlapRbs * (double) ReportKernels.halved((float) ((sinrs[i] - least) * halvings));
        }
      }
    }
    return least - beta * Math.log(sum / (totalRbs * rank));
  }
}
