package org.nrsched.radio.antenna;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Check;
import org.nrsched.radio.kernels.Matrix;

/**
 * The wideband part of a precoder. A large array is first reduced to a few virtual ports: one or
 * two DFT beams (directions) on each polarisation (slant). So no later step grows with the array.
 *
 * @param directions a row of weights for each direction; null where the ports are used as they are
 * @param precoders the co-phasings of those ports that a subband chooses from
 */
public record Beam(@Nullable Matrix directions, Precoders precoders) {
  /** An array with more ports is reduced to virtual ports. */
  public static final int MOST_PORTS = 4;

  public int rank() {
    return precoders.rank();
  }

  /**
   * Returns this beam with only its first layers. They get the dropped layers' power, but no port
   * may exceed its equal share, so the power of a port that falls silent is lost.
   */
  public Beam withRank(int layers) {
    Check.range("the rank of a grant", layers, 1, rank());
    if (layers == rank()) {
      return this;
    }
    // Every direction uses all of a large array's ports alike.
    double gain = directions == null ? precoders.portHeadroom(layers) : (double) rank() / layers;
    return new Beam(directions, precoders.firstLayers(layers, gain));
  }

  /** Returns the real and imaginary parts of a layer's weight on each port of the whole array. */
  public double[] arrayWeights(int coPhase, int layer) {
    double[] weights = precoders.weights(coPhase, layer);
    return directions == null ? weights : onArray(weights, directions);
  }

  static double[] onArray(double[] weights, Matrix directions) {
    double[] sums = new double[4 * directions.columns()];
    for (int port = 0; 2 * port < weights.length; port++) {
      int row = port % directions.rows();
      for (int position = 0; position < directions.columns(); position++) {
        int to = 2 * (port / directions.rows() * directions.columns() + position);
        sums[to] +=
            weights[2 * port] * directions.re(row, position)
                - weights[2 * port + 1] * directions.im(row, position);
        sums[to + 1] +=
            weights[2 * port] * directions.im(row, position)
                + weights[2 * port + 1] * directions.re(row, position);
      }
    }
    return sums;
  }
}
