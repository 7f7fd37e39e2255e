package org.nrsched.sim.channel;

import java.util.Arrays;
import org.nrsched.sim.scenario.Scenario;

/**
 * HᴴH for every report of a block. It holds no frequency above twice the Doppler shift, so on a
 * slow channel it is computed at nodes a few reports apart, and interpolated between them.
 */
final class GramTrack {
  /** At this phase step of the highest frequency, eight nodes keep the error below 4e-5 of it. */
  private static final double MAX_RADIANS_PER_STEP = 0.65;

  private static final int NODES_AROUND = 8;
  private static final int MAX_STEP_REPORTS = 20;

  /** Long enough to hide a vector loop's ends, and short enough for the second-level cache. */
  private static final int MAX_STEPS = 300;

  private static final int MAX_BLOCK_REPORTS = 1200;

  private final Air air;
  private final int stepReports;
  private final int nodesBefore;
  private final int blockReports;
  private final GramKernel kernel;

  /** Each node's value of part p on sample s is at p·samples + s. */
  private final float[][] nodes;

  private final float[][] weightsOfOffset;
  private final float[][] around = new float[NODES_AROUND][];
  private final float[] between;

  GramTrack(Air air) {
    this.air = air;
    Scenario scenario = air.scenario;
    double radiansPerReport =
        4
            * Math.PI
            * scenario.channel().dopplerHz()
            * scenario.carrier().slotMs()
            / 1000
            * scenario.csi().periodSlots();
    stepReports =
        (int) Math.max(1, Math.min(MAX_STEP_REPORTS, MAX_RADIANS_PER_STEP / radiansPerReport));
    nodesBefore = stepReports == 1 ? 0 : NODES_AROUND / 2 - 1;
    blockReports = Math.min(air.reports(), Math.min(MAX_BLOCK_REPORTS, MAX_STEPS * stepReports));
    between = new float[air.codebook.ports() * air.codebook.ports() * air.samples.count()];
    nodes = new float[nodesFor(blockReports)][between.length];
    kernel = new GramKernel(air, nodes.length);
    weightsOfOffset = new float[stepReports][];
    Arrays.setAll(
        weightsOfOffset, offset -> lagrangeWeights(nodesBefore + (double) offset / stepReports));
  }

  int blockReports() {
    return blockReports;
  }

  void compute(Fading fading, int firstReport, int reports) {
    kernel.compute(
        fading,
        air.measuredSlot(firstReport - nodesBefore * stepReports),
        stepReports * air.scenario.csi().periodSlots(),
        nodes,
        nodesFor(reports));
  }

  /**
   * Copies every {@code stride}-th report of the block from {@code first} to lanes i·samples + s.
   */
  void gather(float[][] gram, int first, int stride, int count) {
    int samples = air.samples.count();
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
    System.arraycopy(nodes, step, around, 0, NODES_AROUND);
    Lanes.combine(between, around, weightsOfOffset[report % stepReports], between.length);
    return between;
  }

  private int nodesFor(int reports) {
    return stepReports == 1 ? reports : (reports - 1) / stepReports + NODES_AROUND;
  }

  private static float[] lagrangeWeights(double at) {
    float[] weights = new float[NODES_AROUND];
    for (int node = 0; node < NODES_AROUND; node++) {
      double weight = 1;
      for (int other = 0; other < NODES_AROUND; other++) {
        weight *= other == node ? 1 : (at - other) / (node - other);
      }
      weights[node] = (float) weight;
    }
    return weights;
  }
}
