package org.nrsched.radio.csi;

import org.nrsched.radio.fading.Fading;
import org.nrsched.radio.fading.FadingProfile;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.kernels.GramKernel;
import org.nrsched.radio.kernels.Interpolation;

/**
 * HᴴH for every report of a block. It holds no frequency above twice the Doppler shift, so on a
 * slow channel it is computed at nodes a few reports apart, and interpolated between them.
 */
final class GramTrack {

  /** Long enough to hide a vector loop's ends, and short enough for the second-level cache. */
  private static final int MAX_STEPS = 300;

  private static final int MAX_BLOCK_REPORTS = 1200;

  private final ReportClock clock;
  private final int samples;
  private final int stepReports;
  private final int nodesBefore;
  private final int blockReports;
  private final GramKernel kernel;

  /** Each node's value of part p on sample s is at p·samples + s. */
  private final float[][] nodes;

  private final Interpolation interpolation;
  private final float[][] around = new float[Interpolation.NODES_AROUND][];
  private final float[] between;

  GramTrack(FadingProfile profile, Sampling sampling, ReportClock clock) {
    this.clock = clock;
    samples = sampling.samples().count();
    interpolation = new Interpolation(2 * profile.maxRadiansPerSlot() * clock.periodSlots());
    stepReports = interpolation.step();
    nodesBefore = stepReports == 1 ? 0 : Interpolation.NODES_BEFORE;
    blockReports = Math.min(clock.reports(), Math.min(MAX_BLOCK_REPORTS, MAX_STEPS * stepReports));
    between = new float[profile.txAntennas() * profile.txAntennas() * samples];
    nodes = new float[nodesFor(blockReports)][between.length];
    kernel =
        new GramKernel(
            profile.txAntennas(),
            profile.rxAntennas(),
            sampling.tapShifts(),
            Fading.RAYS_PER_TAP,
            nodes.length);
  }

  int blockReports() {
    return blockReports;
  }

  void compute(Fading fading, int firstReport, int reports) {
    kernel.compute(
        fading.taps(),
        clock.measuredSlot(firstReport - nodesBefore * stepReports),
        stepReports * clock.periodSlots(),
        nodes,
        nodesFor(reports));
  }

  /**
   * Copies every {@code stride}-th report of the block from {@code first} to lanes i·samples + s.
   */
  void gather(float[][] gram, int first, int stride, int count) {
    for (int i = 0; i < count; i++) {
      float[] values = at(first + i * stride);
      for (int part = 0; part < gram.length; part++) {
        System.arraycopy(values, part * samples, gram[part], i * samples, samples);
      }
    }
  }

  private float[] at(int report) {
    int step = report / stepReports;
    if (report % stepReports == 0) {
      return nodes[step + nodesBefore];
    }
    System.arraycopy(nodes, step, around, 0, around.length);
    interpolation.between(between, around, report % stepReports);
    return between;
  }

  private int nodesFor(int reports) {
    return stepReports == 1 ? reports : (reports - 1) / stepReports + Interpolation.NODES_AROUND;
  }
}
