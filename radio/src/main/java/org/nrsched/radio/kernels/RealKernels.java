package org.nrsched.radio.kernels;

import static java.lang.Math.fma;

/** Linear maps of real rows, by the rules of {@link Kernels}. */
public class RealKernels {
  /** How many parts {@link #blend} takes. */
  public static final int BLENDED = 8;

  /** out = a·b. Here a is from {@link Matrix#real}, with one row or at most 16 columns. */
  public void multiply(Band out, Matrix a, Band b) {
    float[] x = a.values();
    float[] y = b.values();
    for (int row = 0; row < out.rows(); row++) {
      // Two lanes at a time, as in the complex product.
      for (int i = out.firstSample() & -2; i < out.endSample(); i += 2) {
        float left = 0;
        float right = 0;
        for (int p = a.at(row, 0), end = p + b.rows(), q = b.at(0, i);
            p < end;
            p++, q += Band.REAL_ROW) {
          left = fma(x[p], y[q], left);
          right = fma(x[p], y[q + 1], right);
        }
        out.set(row, i, left);
        out.set(row, i + 1, right);
      }
    }
  }

  /** out's row i is {@code scales[i]} times the real row {@code rows[i]} of a. */
  public void scaleRows(Band out, Band a, int[] rows, float[] scales) {
    for (int row = 0; row < rows.length; row++) {
      for (int i = out.firstSample(); i < out.endSample(); i++) {
        out.set(row, i, a.re(rows[row], i) * scales[row]);
      }
    }
  }

  /** Cuts a's complex rows into parts as large as out, and adds those up with weights. */
  public void blend(Band out, Band a, float[] weights) {
    float[] x = a.values();
    int part = out.rows() * out.stride();
    for (int row = 0; row < out.rows(); row++) {
      for (int i = out.firstSample(); i < out.endSample(); i++) {
        float re = 0;
        float im = 0;
        for (int k = 0, at = a.at(row, i); k < BLENDED; k++, at += part) {
          re = fma(weights[k], x[at], re);
          im = fma(weights[k], x[at + a.imaginary()], im);
        }
        out.set(row, i, re, im);
      }
    }
  }
}
