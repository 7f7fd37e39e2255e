package org.nrsched.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The MMSE-IRC receiver on one subcarrier, in doubles. A vector has both parts for each receive
 * antenna.
 */
final class PlainMmse {
  private PlainMmse() {}

  /** Returns H·weights, times an amplitude. */
  static double[] times(double[] h, double[] weights, double amplitude) {
    int length = 2 * h.length / weights.length;
    double[] y = new double[length];
    for (int tx = 0; 2 * tx < weights.length; tx++) {
      for (int i = 0; i < length; i += 2) {
        y[i] +=
            amplitude
                * (h[tx * length + i] * weights[2 * tx]
                    - h[tx * length + i + 1] * weights[2 * tx + 1]);
        y[i + 1] +=
            amplitude
                * (h[tx * length + i] * weights[2 * tx + 1]
                    + h[tx * length + i + 1] * weights[2 * tx]);
      }
    }
    return y;
  }

  /**
   * Returns each own layer's SINR, as a receiver would have it that separated the interfering
   * layers too. That is MMSE-IRC.
   */
  static double[] layerSinrs(List<double[]> own, List<double[]> interfering) {
    List<double[]> all = new ArrayList<>(own);
    all.addAll(interfering);
    int n = all.size();
    double[] re = new double[n * n];
    double[] im = new double[n * n];
    for (int a = 0; a < n; a++) {
      re[a * n + a] = 1;
      for (int b = 0; b < n; b++) {
        double[] x = all.get(a);
        double[] y = all.get(b);
        for (int i = 0; i < x.length; i += 2) {
          re[a * n + b] += x[i] * y[i] + x[i + 1] * y[i + 1];
          im[a * n + b] += x[i] * y[i + 1] - x[i + 1] * y[i];
        }
      }
    }
    invert(re, im, n);
    double[] sinrs = new double[own.size()];
    Arrays.setAll(sinrs, layer -> Math.max(0, 1 / re[layer * n + layer] - 1));
    return sinrs;
  }

  /** Gauss-Jordan in place. The matrix is positive definite, so its pivots are real and safe. */
  private static void invert(double[] re, double[] im, int n) {
    for (int k = 0; k < n; k++) {
      double scale = 1 / re[k * n + k];
      re[k * n + k] = 1;
      im[k * n + k] = 0;
      for (int j = 0; j < n; j++) {
        re[k * n + j] *= scale;
        im[k * n + j] *= scale;
      }
      for (int i = 0; i < n; i++) {
        if (i != k) {
          double factorRe = re[i * n + k];
          double factorIm = im[i * n + k];
          re[i * n + k] = 0;
          im[i * n + k] = 0;
          for (int j = 0; j < n; j++) {
            re[i * n + j] -= factorRe * re[k * n + j] - factorIm * im[k * n + j];
            im[i * n + j] -= factorRe * im[k * n + j] + factorIm * re[k * n + j];
          }
        }
      }
    }
  }
}
