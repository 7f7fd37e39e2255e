package org.nrsched.radio.kernels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Computes, in each lane, the product over a precoder's layers of the MMSE receiver's squared
 * error, 1 / (1 + SINR). Its −log2 is the mutual information. Matrices are laid out as in {@link
 * GramKernel}.
 */
public final class MmseKernel {
  /** One real part of uᴴ·HᴴH·v for two columns: a fixed sum of the parts of HᴴH. */
  private static final class Projection {
    final float[][] rows;
    final float[] weights;
    final float[] values;
    long version = -1;

    Projection(double[] weightOfPart, float[][] gram) {
      int[] parts =
          IntStream.range(0, gram.length)
              .filter(part -> Math.abs(weightOfPart[part]) > 1e-9)
              .toArray();
      weights = new float[Lanes.padded(Math.max(1, parts.length))];
      rows = new float[weights.length][];
      Arrays.fill(rows, gram[0]);
      for (int i = 0; i < parts.length; i++) {
        weights[i] = (float) weightOfPart[parts[i]];
        rows[i] = gram[parts[i]];
      }
      values = new float[gram[0].length];
    }
  }

  private final double[][] columns;
  private final int ports;
  private final float[][] gram;
  private final @Nullable Projection[] projections;
  private final float[][] matrix;
  private final float[][] scaled;
  private long version;
  private int lanes;

  /** A precoder is a choice among {@code columns}, which have two parts for each port. */
  public MmseKernel(double[][] columns, int maxLanes) {
    this.columns = columns;
    ports = columns[0].length / 2;
    gram = new float[ports * ports][maxLanes];
    matrix = new float[ports * ports][maxLanes];
    scaled = new float[2 * ports][maxLanes];
    projections = new Projection[columns.length * columns.length];
  }

  /**
   * Returns the parts of HᴴH for the caller to fill, and forgets what followed from the old ones.
   */
  public float[][] load(int laneCount) {
    lanes = laneCount;
    version++;
    return gram;
  }

  public void errorProduct(float[] out, int[] layers, double snr) {
    float noise = (float) (layers.length / snr);
    int u = layers[0];
    if (layers.length == 1) {
      Lanes.invert(out, noise, projection(u, u), noise, lanes);
    } else if (layers.length == 2) {
      int v = layers[1];
      Lanes.twoLayerError(
          out,
          noise,
          projection(u, u),
          projection(v, v),
          projection(u, v),
          projection(v, u),
          lanes);
    } else {
      sweepAll(layers, noise);
      multiplyDiagonal(out, layers.length, noise);
    }
  }

  /** Writes each layer's error, in no set order, and their product. */
  public void layerErrors(float[][] out, float[] product, int[] layers, double snr) {
    int rank = layers.length;
    float noise = (float) (rank / snr);
    if (rank == 1) {
      errorProduct(product, layers, snr);
      System.arraycopy(product, 0, out[0], 0, lanes);
    } else if (rank == 2) {
      float[] re = projection(layers[0], layers[1]);
      float[] im = projection(layers[1], layers[0]);
      float[] first = projection(layers[0], layers[0]);
      float[] second = projection(layers[1], layers[1]);
      Lanes.firstOfTwoErrors(out[0], noise, first, second, re, im, lanes);
      Lanes.firstOfTwoErrors(out[1], noise, second, first, re, im, lanes);
      Lanes.multiply(product, 1, out[0], out[1], lanes);
    } else {
      sweepAll(layers, noise);
      multiplyDiagonal(product, rank, noise);
      for (int layer = 0; layer < rank; layer++) {
        Lanes.scale(out[layer], -noise, matrix[layer * rank + layer], lanes);
      }
    }
  }

  private void sweepAll(int[] unsorted, float noise) {
    int[] layers = unsorted.clone();
    Arrays.sort(layers);
    int rank = layers.length;
    for (int a = 0; a < rank; a++) {
      for (int b = 0; b < rank; b++) {
        Lanes.add(
            matrix[a * rank + b], projection(layers[a], layers[b]), a == b ? noise : 0, lanes);
      }
    }
    for (int pivot = 0; pivot < rank; pivot++) {
      sweep(pivot, rank);
    }
  }

  private void multiplyDiagonal(float[] out, int rank, float noise) {
    Lanes.multiply(out, noise * noise, matrix[0], matrix[rank + 1], lanes);
    for (int layer = 2; layer < rank; layer++) {
      Lanes.multiply(out, -noise, out, matrix[layer * rank + layer], lanes);
    }
  }

  /** The sweep operator keeps a matrix Hermitian; sweeping every pivot leaves minus its inverse. */
  private void sweep(int k, int rank) {
    float[] pivot = matrix[k * rank + k];
    Lanes.invert(pivot, -1, pivot, 0, lanes);
    for (int i = 0; i < rank; i++) {
      if (i != k) {
        Lanes.multiply(scaled[2 * i], -1, matrix[real(i, k, rank)], pivot, lanes);
        Lanes.multiply(scaled[2 * i + 1], -1, matrix[imaginary(i, k, rank)], pivot, lanes);
      }
    }
    for (int i = 0; i < rank; i++) {
      // Only the diagonal is read after the last sweep.
      for (int j = i; j < (k == rank - 1 ? i + 1 : rank); j++) {
        if (i != k && j != k) {
          eliminate(i, j, k, rank);
        }
      }
    }
    for (int i = 0; i < rank; i++) {
      if (i != k) {
        swap(real(i, k, rank), 2 * i);
        swap(imaginary(i, k, rank), 2 * i + 1);
      }
    }
  }

  /** A(i, j) −= scaled(i, k)·conj(A(j, k)). Below the diagonal, a stored value is the conjugate. */
  private void eliminate(int i, int j, int k, int rank) {
    float signI = i < k ? 1 : -1;
    float signJ = j < k ? 1 : -1;
    float[] jRe = matrix[real(j, k, rank)];
    float[] jIm = matrix[imaginary(j, k, rank)];
    float[] re = matrix[real(i, j, rank)];
    Lanes.addProducts(
        re, re, -1, scaled[2 * i], jRe, -signI * signJ, scaled[2 * i + 1], jIm, lanes);
    if (i < j) {
      float[] im = matrix[imaginary(i, j, rank)];
      Lanes.addProducts(im, im, -signI, scaled[2 * i + 1], jRe, signJ, scaled[2 * i], jIm, lanes);
    }
  }

  private void swap(int part, int scaledPart) {
    float[] old = matrix[part];
    matrix[part] = scaled[scaledPart];
    scaled[scaledPart] = old;
  }

  private static int real(int a, int b, int size) {
    return Math.min(a, b) * size + Math.max(a, b);
  }

  private static int imaginary(int a, int b, int size) {
    return Math.max(a, b) * size + Math.min(a, b);
  }

  /** Returns the real part of uᴴ·HᴴH·v for u ≤ v, and else the imaginary part of vᴴ·HᴴH·u. */
  private float[] projection(int u, int v) {
    Projection projection = projections[u * columns.length + v];
    if (projection == null) {
      projection =
          new Projection(weights(columns[Math.min(u, v)], columns[Math.max(u, v)], u > v), gram);
      projections[u * columns.length + v] = projection;
    }
    if (projection.version != version) {
      projection.version = version;
      Lanes.combine(projection.values, projection.rows, projection.weights, lanes);
    }
    return projection.values;
  }

  private double[] weights(double[] u, double[] v, boolean imaginaryPart) {

    double[] weights = new double[ports * ports];
    for (int a = 0; a < ports; a++) {
      for (int b = 0; b < ports; b++) {
        double re = u[2 * a] * v[2 * b] + u[2 * a + 1] * v[2 * b + 1];
        double im = u[2 * a] * v[2 * b + 1] - u[2 * a + 1] * v[2 * b];
        weights[real(a, b, ports)] += imaginaryPart ? im : re;
        weights[imaginary(a, b, ports)] += Integer.signum(b - a) * (imaginaryPart ? re : -im);
      }
    }
    return weights;
  }
}
