package org.nrsched.radio.antenna;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.Mmse;

/**
 * The precoders that a beam leaves a subband to choose from, as weights on the beam's ports.
 * Immutable.
 */
public final class Precoders {
  /** By co-phase and layer: the real and imaginary parts of each port's weight. */
  private final double[][][] weights;

  private final float[][] conjugates;
  private final Matrix projection;
  private final double power;
  private final Map<Integer, Precoders> fewerLayers = new ConcurrentHashMap<>();

  Precoders(double[][][] weights) {
    this.weights = weights;
    power =
        Arrays.stream(weights[0]).flatMapToDouble(Arrays::stream).map(part -> part * part).sum();
    projection = Matrix.real(rank() * rank() * count(), ports() * ports());
    int rows = rank() * ports();
    conjugates = new float[count()][2 * rows];
    for (int coPhase = 0; coPhase < count(); coPhase++) {
      for (int row = 0; row < rows; row++) {
        double[] layer = weights[coPhase][row / ports()];
        conjugates[coPhase][2 * row] = (float) layer[2 * (row % ports())];
        conjugates[coPhase][2 * row + 1] = (float) -layer[2 * (row % ports()) + 1];
      }
      for (int b = 0; b < rank(); b++) {
        for (int a = 0; a <= b; a++) {
          int row = coPhase * rank() * rank() + Band.part(a, b);
          project(row, weights[coPhase][a], weights[coPhase][b], false);
          if (a < b) {
            project(row + 1, weights[coPhase][a], weights[coPhase][b], true);
          }
        }
      }
    }
  }

  public int count() {
    return weights.length;
  }

  public int rank() {
    return weights[0].length;
  }

  public int ports() {
    return weights[0][0].length / 2;
  }

  /** Returns these precoders with only their first layers, each {@code gain} times as strong. */
  Precoders firstLayers(int layers, double gain) {
    return fewerLayers.computeIfAbsent(
        layers,
        key ->
            new Precoders(
                Arrays.stream(weights)
                    .map(
                        all ->
                            Arrays.stream(all, 0, layers)
                                .map(
                                    layer ->
                                        Arrays.stream(layer)
                                            .map(part -> part * Math.sqrt(gain))
                                            .toArray())
                                .toArray(double[][]::new))
                    .toArray(double[][][]::new)));
  }

  /**
   * Returns a port's equal share of the power, divided by the most that the first layers put on any
   * port.
   */
  double portHeadroom(int layers) {
    double most = 0;
    for (int port = 0; port < ports(); port++) {
      double sum = 0;
      for (int layer = 0; layer < layers; layer++) {
        double[] parts = weights[0][layer];
        sum += parts[2 * port] * parts[2 * port] + parts[2 * port + 1] * parts[2 * port + 1];
      }
      most = Math.max(most, sum);
    }
    return 1 / (ports() * most);
  }

  /** Returns the share of the transmit power that each precoder uses. */
  public double power() {
    return power;
  }

  /**
   * Returns the real and imaginary parts of each port's weight, with the layer's share of the
   * power. Do not change them.
   */
  public double[] weights(int coPhase, int layer) {
    return weights[coPhase][layer];
  }

  /**
   * Returns the real map from the ports' Gram matrix G to every precoder's Wᴴ·G·W, as {@link Mmse}
   * keeps them.
   */
  public Matrix projection() {
    return projection;
  }

  /**
   * Returns conj(W) by layer·ports + port, with real and imaginary parts interleaved. Co-phases
   * wrap around. Do not change them.
   */
  public float[] conjugate(int coPhase) {
    return conjugates[coPhase < conjugates.length ? coPhase : coPhase % conjugates.length];
  }

  /** Fills in the row that gives the real or the imaginary part of uᴴ·G·v. */
  private void project(int row, double[] u, double[] v, boolean imaginaryPart) {
    double[] sums = new double[projection.columns() + 1];
    for (int a = 0; a < ports(); a++) {
      for (int b = 0; b < ports(); b++) {
        double re = u[2 * a] * v[2 * b] + u[2 * a + 1] * v[2 * b + 1];
        double im = u[2 * a] * v[2 * b + 1] - u[2 * a + 1] * v[2 * b];
        int part = Band.part(Math.min(a, b), Math.max(a, b));
        sums[part] += imaginaryPart ? im : re;
        sums[part + 1] += Integer.signum(b - a) * (imaginaryPart ? re : -im);
      }
    }
    for (int part = 0; part < projection.columns(); part++) {
      projection.set(row, part, Math.abs(sums[part]) < 1e-6 ? 0 : sums[part]);
    }
  }
}
