package org.nrsched.radio.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.zero;
import static org.nrsched.radio.kernels.Band.REAL_ROW;
import static org.nrsched.radio.kernels.Vectors.INDEX;
import static org.nrsched.radio.kernels.Vectors.SPECIES;
import static org.nrsched.radio.kernels.Vectors.WIDTH;

import jdk.incubator.vector.FloatVector;

/** {@link RealKernels} in the manner of {@link VectorKernels}. */
final class VectorRealKernels extends RealKernels {
  @Override
  public void multiply(Band out, Matrix a, Band b) {
    for (int i = out.firstSample() & -WIDTH; i < out.endSample(); i += 2 * WIDTH) {
      int right = i + WIDTH < out.endSample() ? i + WIDTH : i;
      int row = 0;
      for (; row + 4 <= out.rows(); row += 4) {
        multiplyFourRows(out, a, b, row, i, right);
      }
      for (; row < out.rows(); row++) {
        multiplyRow(out, a, b, row, i);
        if (right > i) {
          multiplyRow(out, a, b, row, right);
        }
      }
    }
  }

  private static void multiplyRow(Band out, Matrix a, Band b, int row, int sample) {
    FloatVector sum = zero(SPECIES);
    for (int k = 0, q = b.at(0, sample); k < b.rows(); k++, q += REAL_ROW) {
      sum = broadcast(SPECIES, a.re(row, k)).fma(fromArray(SPECIES, b.values(), q), sum);
    }
    sum.intoArray(out.values(), out.at(row, sample));
  }

  /** Works on four rows of two vectors, which may be the same one. */
  private static void multiplyFourRows(Band out, Matrix a, Band b, int row, int left, int right) {
    int toLeft = out.at(row, left) & INDEX;
    int toRight = out.at(row, right) & INDEX;
    int gap = b.at(0, right) - b.at(0, left);
    FloatVector left0 = zero(SPECIES);
    FloatVector right0 = zero(SPECIES);
    FloatVector left1 = zero(SPECIES);
    FloatVector right1 = zero(SPECIES);
    FloatVector left2 = zero(SPECIES);
    FloatVector right2 = zero(SPECIES);
    FloatVector left3 = zero(SPECIES);
    FloatVector right3 = zero(SPECIES);

    for (int p = a.at(row, 0), end = p + b.rows(), q = b.at(0, left); p < end; p++, q += REAL_ROW) {
      FloatVector yLeft = fromArray(SPECIES, b.values(), q);
      FloatVector yRight = fromArray(SPECIES, b.values(), q + gap);
      FloatVector x = broadcast(SPECIES, a.values()[p]);
      left0 = x.fma(yLeft, left0);
      right0 = x.fma(yRight, right0);
      x = broadcast(SPECIES, a.values()[p + REAL_ROW]);
      left1 = x.fma(yLeft, left1);
      right1 = x.fma(yRight, right1);
      x = broadcast(SPECIES, a.values()[p + 2 * REAL_ROW]);
      left2 = x.fma(yLeft, left2);
      right2 = x.fma(yRight, right2);
      x = broadcast(SPECIES, a.values()[p + 3 * REAL_ROW]);
      left3 = x.fma(yLeft, left3);
      right3 = x.fma(yRight, right3);
    }
    float[] z = out.values();
    left0.intoArray(z, toLeft);
    right0.intoArray(z, toRight);
    left1.intoArray(z, toLeft + REAL_ROW);
    right1.intoArray(z, toRight + REAL_ROW);
    left2.intoArray(z, toLeft + 2 * REAL_ROW);
    right2.intoArray(z, toRight + 2 * REAL_ROW);
    left3.intoArray(z, toLeft + 3 * REAL_ROW);
    right3.intoArray(z, toRight + 3 * REAL_ROW);
  }

  @Override
  public void scaleRows(Band out, Band a, int[] rows, float[] scales) {
    for (int i = out.firstSample() & -WIDTH; i < out.endSample(); i += WIDTH) {
      for (int row = 0, from = a.at(0, i), to = out.at(0, i);
          row < rows.length;
          row++, to += REAL_ROW) {
        fromArray(SPECIES, a.values(), from + rows[row] * REAL_ROW)
            .mul(scales[row])
            .intoArray(out.values(), to);
      }
    }
  }

  @Override
  public void blend(Band out, Band a, float[] weights) {
    float[] x = a.values();
    float[] z = out.values();
    int part = out.rows() * out.stride();
    FloatVector w0 = broadcast(SPECIES, weights[0]);
    FloatVector w1 = broadcast(SPECIES, weights[1]);
    FloatVector w2 = broadcast(SPECIES, weights[2]);
    FloatVector w3 = broadcast(SPECIES, weights[3]);
    FloatVector w4 = broadcast(SPECIES, weights[4]);
    FloatVector w5 = broadcast(SPECIES, weights[5]);
    FloatVector w6 = broadcast(SPECIES, weights[6]);
    FloatVector w7 = broadcast(SPECIES, weights[7]);
    for (int i = out.firstSample() & -Matrix.LANES; i < out.endSample(); i += Matrix.LANES) {
      for (int at = a.at(0, i), end = at + part, toOut = out.at(0, i) - at; at < end; at += WIDTH) {
        FloatVector sum = w0.fma(fromArray(SPECIES, x, at), zero(SPECIES));
        sum = w1.fma(fromArray(SPECIES, x, at + part), sum);
        sum = w2.fma(fromArray(SPECIES, x, at + 2 * part), sum);
        sum = w3.fma(fromArray(SPECIES, x, at + 3 * part), sum);
        sum = w4.fma(fromArray(SPECIES, x, at + 4 * part), sum);
        sum = w5.fma(fromArray(SPECIES, x, at + 5 * part), sum);
        sum = w6.fma(fromArray(SPECIES, x, at + 6 * part), sum);
        w7.fma(fromArray(SPECIES, x, at + 7 * part), sum).intoArray(z, at + toOut);
      }
    }
  }
}
