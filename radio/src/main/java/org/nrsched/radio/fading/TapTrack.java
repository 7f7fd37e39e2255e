package org.nrsched.radio.fading;

import java.util.Arrays;
import org.nrsched.radio.kernels.Interpolation;

/**
 * The taps' gains in the slots that blocks are sent in. On a slow channel the rays are summed only
 * at nodes a few slots apart, and only at those that some block needs.
 */
public final class TapTrack {
  private final Fading fading;
  private final Interpolation interpolation;

  /** Node n is kept at n modulo their number, until a later one needs the place. */
  private final float[][] kept = new float[Interpolation.NODES_AROUND][0];

  private final int[] keptNodes = new int[kept.length];

  public TapTrack(Fading fading, Interpolation interpolation) {
    this.fading = fading;
    this.interpolation = interpolation;
    Arrays.fill(keptNodes, Integer.MIN_VALUE);
  }

  /** Returns nearly what {@link Fading#gainsAt} does. */
  public double[][] gainsAt(int slot) {
    int step = interpolation.step();
    if (step == 1) {
      return fading.gainsAt(slot);
    }
    float[][] around = new float[kept.length][];
    Arrays.setAll(around, i -> node(slot / step - Interpolation.NODES_BEFORE + i));
    float[] between = new float[around[0].length];
    interpolation.between(between, around, slot % step);
    double[][] gains = new double[fading.taps().size()][between.length / fading.taps().size()];
    for (int tap = 0, from = 0; tap < gains.length; tap++) {
      for (int i = 0; i < gains[tap].length; i++) {
        gains[tap][i] = between[from++];
      }
    }
    return gains;
  }

  private float[] node(int node) {
    int place = Math.floorMod(node, kept.length);
    if (keptNodes[place] != node) {
      keptNodes[place] = node;
      double[][] gains = fading.gainsAt(node * interpolation.step());
      kept[place] = new float[gains.length * gains[0].length];
      for (int tap = 0, to = 0; tap < gains.length; tap++) {
        for (double gain : gains[tap]) {
          kept[place][to++] = (float) gain;
        }
      }
    }
    return kept[place];
  }
}
