package org.nrsched.radio.kernels;

import java.util.Arrays;

/** Lagrange interpolation of a band-limited signal between evenly spaced nodes. */
public final class Interpolation {
  public static final int NODES_AROUND = 8;
  public static final int NODES_BEFORE = NODES_AROUND / 2 - 1;

  /** At this phase step of the highest frequency, eight nodes keep the error below 4e-5 of it. */
  private static final double MAX_RADIANS_PER_NODE = 0.65;

  private static final int MAX_STEP = 20;

  private final float[][] weightsOfOffset;

  /** Takes the highest frequency, in radians from one value to the next. */
  public Interpolation(double radians) {
    int step = (int) Math.max(1, Math.min(MAX_STEP, MAX_RADIANS_PER_NODE / radians));
    weightsOfOffset = new float[step][];
    Arrays.setAll(weightsOfOffset, offset -> weights(NODES_BEFORE + (double) offset / step));
  }

  /** Returns how many values apart the nodes are; at 1, every value is a node. */
  public int step() {
    return weightsOfOffset.length;
  }

  /** Writes the value that lies {@code offset} after node {@link #NODES_BEFORE}. */
  public void between(float[] out, float[][] nodes, int offset) {
    Lanes.combine(out, nodes, weightsOfOffset[offset], out.length);
  }

  private static float[] weights(double at) {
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
