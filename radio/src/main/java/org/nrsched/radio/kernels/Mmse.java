package org.nrsched.radio.kernels;

import java.util.Arrays;

/** The linear MMSE receiver on one subcarrier, in double precision. */
public final class Mmse {
  private Mmse() {}

  /** Returns the channel matrix from the taps' gains and their phase shifts at one frequency. */
  public static double[] response(double[][] tapGains, double[] tapShifts) {
    double[] h = new double[tapGains[0].length];
    for (int tap = 0; tap < tapGains.length; tap++) {
      double[] gains = tapGains[tap];
      double re = tapShifts[2 * tap];
      double im = tapShifts[2 * tap + 1];
      for (int i = 0; i < h.length; i += 2) {
        h[i] += gains[i] * re - gains[i + 1] * im;
        h[i + 1] += gains[i] * im + gains[i + 1] * re;
      }
    }
    return h;
  }

  /**
   * Returns 1 / [(I + snr·WᴴHᴴHW)⁻¹]ₗₗ − 1 for each layer l, from H times each unit column of W.
   */
  public static double[] layerSinrs(double[][] received, double snr) {
    int rank = received.length;
    double[] re = new double[rank * rank];
    double[] im = new double[rank * rank];
    for (int a = 0; a < rank; a++) {
      re[a * rank + a] = 1;
      for (int b = 0; b < rank; b++) {
        double[] x = received[a];
        double[] y = received[b];
        for (int i = 0; i < x.length; i += 2) {
          re[a * rank + b] += snr / rank * (x[i] * y[i] + x[i + 1] * y[i + 1]);
          im[a * rank + b] += snr / rank * (x[i] * y[i + 1] - x[i + 1] * y[i]);
        }
      }
    }
    invert(re, im, rank);
    double[] sinrs = new double[rank];
    Arrays.setAll(sinrs, layer -> Math.max(0, 1 / re[layer * rank + layer] - 1));
    return sinrs;
  }

  /** Returns H·column. */
  public static double[] times(double[] h, double[] column) {
    int length = 2 * h.length / column.length;
    double[] y = new double[length];
    for (int tx = 0; 2 * tx < column.length; tx++) {
      for (int i = 0; i < length; i += 2) {
        y[i] += h[tx * length + i] * column[2 * tx] - h[tx * length + i + 1] * column[2 * tx + 1];
        y[i + 1] +=
            h[tx * length + i] * column[2 * tx + 1] + h[tx * length + i + 1] * column[2 * tx];
      }
    }
    return y;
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
