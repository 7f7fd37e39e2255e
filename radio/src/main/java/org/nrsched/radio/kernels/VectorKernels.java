package org.nrsched.radio.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.zero;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Kernels} on the Vector API, operation for operation. Each loop is written out in full,
 * since a vector that crosses a call which the JIT does not inline becomes an object on the heap.
 */
final class VectorKernels extends Kernels {
  static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > Matrix.LANES
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  static final VectorSpecies<Integer> INTS = SPECIES.withLanes(int.class);
  static final int WIDTH = SPECIES.length();
  static final FloatVector ONE = broadcast(SPECIES, 1f);

  /**
   * Floats that are not NaN compare with a positive one as their bits do, which takes one
   * instruction and not six.
   */
  static final IntVector ONE_BITS = ONE.reinterpretAsInts();

  private static final MmseKernels MMSE = new VectorMmseKernels();
  private static final BeamKernels BEAMS = new VectorBeamKernels();
  private static final AntennaKernels ANTENNAS = new VectorAntennaKernels();
  private static final ReportKernels REPORTS = new VectorReportKernels();

  @Override
  public MmseKernels mmse() {
    return MMSE;
  }

  @Override
  public BeamKernels beams() {
    return BEAMS;
  }

  @Override
  public AntennaKernels antennas() {
    return ANTENNAS;
  }

  @Override
  public ReportKernels reports() {
    return REPORTS;
  }

  @Override
  void multiply(Matrix out, Matrix a, int rowStep, int termStep, Matrix b) {
    int row = 0;
    for (; row + 4 <= out.rows(); row += 4) {
      for (int i = 0; i < out.columns(); i += WIDTH) {
        multiplyFourRows(out, a, rowStep, termStep, b, row, i);
      }
    }
    for (; row < out.rows(); row++) {
      for (int i = 0; i < out.columns(); i += WIDTH) {
        multiplyRow(out, a, rowStep, termStep, b, row, i);
      }
    }
  }

  private static void multiplyFourRows(
      Matrix out, Matrix a, int rowStep, int termStep, Matrix b, int row, int lane) {
    float[] x = a.values();
    float[] y = b.values();
    FloatVector re0 = zero(SPECIES);
    FloatVector im0 = zero(SPECIES);
    FloatVector re1 = zero(SPECIES);
    FloatVector im1 = zero(SPECIES);
    FloatVector re2 = zero(SPECIES);
    FloatVector im2 = zero(SPECIES);
    FloatVector re3 = zero(SPECIES);
    FloatVector im3 = zero(SPECIES);

    for (int k = 0, p = a.offset() + row * rowStep, q = b.at(0, lane);
        k < b.rows();
        k++, p += termStep, q += b.stride()) {
      FloatVector yr = fromArray(SPECIES, y, q);
      FloatVector yi = fromArray(SPECIES, y, q + b.imaginary());
      FloatVector minusYi = yi.neg();
      FloatVector xr = broadcast(SPECIES, x[p]);
      FloatVector xi = broadcast(SPECIES, x[p + a.imaginary()]);
      re0 = xi.fma(minusYi, xr.fma(yr, re0));
      im0 = xi.fma(yr, xr.fma(yi, im0));
      xr = broadcast(SPECIES, x[p + rowStep]);
      xi = broadcast(SPECIES, x[p + rowStep + a.imaginary()]);
      re1 = xi.fma(minusYi, xr.fma(yr, re1));
      im1 = xi.fma(yr, xr.fma(yi, im1));
      xr = broadcast(SPECIES, x[p + 2 * rowStep]);
      xi = broadcast(SPECIES, x[p + 2 * rowStep + a.imaginary()]);
      re2 = xi.fma(minusYi, xr.fma(yr, re2));
      im2 = xi.fma(yr, xr.fma(yi, im2));
      xr = broadcast(SPECIES, x[p + 3 * rowStep]);
      xi = broadcast(SPECIES, x[p + 3 * rowStep + a.imaginary()]);
      re3 = xi.fma(minusYi, xr.fma(yr, re3));
      im3 = xi.fma(yr, xr.fma(yi, im3));
    }
    re0.intoArray(out.values(), out.at(row, lane));
    im0.intoArray(out.values(), out.at(row, lane) + out.imaginary());
    re1.intoArray(out.values(), out.at(row + 1, lane));
    im1.intoArray(out.values(), out.at(row + 1, lane) + out.imaginary());
    re2.intoArray(out.values(), out.at(row + 2, lane));
    im2.intoArray(out.values(), out.at(row + 2, lane) + out.imaginary());
    re3.intoArray(out.values(), out.at(row + 3, lane));
    im3.intoArray(out.values(), out.at(row + 3, lane) + out.imaginary());
  }

  private static void multiplyRow(
      Matrix out, Matrix a, int rowStep, int termStep, Matrix b, int row, int lane) {
    FloatVector re = zero(SPECIES);
    FloatVector im = zero(SPECIES);
    for (int k = 0, p = a.offset() + row * rowStep, q = b.at(0, lane);
        k < b.rows();
        k++, p += termStep, q += b.stride()) {
      FloatVector yr = fromArray(SPECIES, b.values(), q);
      FloatVector yi = fromArray(SPECIES, b.values(), q + b.imaginary());
      FloatVector xr = broadcast(SPECIES, a.values()[p]);
      FloatVector xi = broadcast(SPECIES, a.values()[p + a.imaginary()]);
      re = xi.fma(yi.neg(), xr.fma(yr, re));
      im = xi.fma(yr, xr.fma(yi, im));
    }
    re.intoArray(out.values(), out.at(row, lane));
    im.intoArray(out.values(), out.at(row, lane) + out.imaginary());
  }

  @Override
  public void turn(Matrix out, Matrix a, int[] angles, int time, float amplitude) {
    for (int i = 0; i < out.columns(); i += WIDTH) {
      FloatVector x =
          IntVector.fromArray(INTS, angles, i)
              .mul(time)
              .add(Integer.MIN_VALUE)
              .lanewise(VectorOperators.LSHR, 9)
              .or(ONE_BITS)
              .reinterpretAsFloats()
              .sub(1.5f);
      FloatVector y = x.mul(x);
      FloatVector cos = broadcast(SPECIES, COSINE[0]);
      FloatVector sin = broadcast(SPECIES, SINE[0]);
      for (int power = 1; power < COSINE.length; power++) {
        cos = cos.fma(y, broadcast(SPECIES, COSINE[power]));
        sin = sin.fma(y, broadcast(SPECIES, SINE[power]));
      }
      sin = sin.mul(x);
      FloatVector re = cos.sub(sin).mul(cos.add(sin)).mul(amplitude);
      FloatVector im = cos.mul(sin).mul(2 * amplitude);
      for (int row = 0; row < a.rows(); row++) {
        FloatVector ar = fromArray(SPECIES, a.values(), a.at(row, i));
        FloatVector ai = fromArray(SPECIES, a.values(), a.at(row, i) + a.imaginary());
        ai.fma(im.neg(), ar.mul(re)).intoArray(out.values(), out.at(row, i));
        ai.fma(re, ar.mul(im)).intoArray(out.values(), out.at(row, i) + out.imaginary());
      }
    }
  }

  @Override
  public void multiplyReal(Matrix out, Matrix a, Matrix b) {
    int row = 0;
    for (; row + 4 <= out.rows(); row += 4) {
      for (int i = 0; i < out.columns(); i += 2 * WIDTH) {
        multiplyRealRows(out, a, b, row, i, Math.min(i + WIDTH, (out.columns() - 1) & -WIDTH));
      }
    }
    for (; row < out.rows(); row++) {
      for (int i = 0; i < out.columns(); i += WIDTH) {
        FloatVector sum = zero(SPECIES);
        for (int k = 0; k < b.rows(); k++) {
          sum =
              broadcast(SPECIES, a.re(row, k)).fma(fromArray(SPECIES, b.values(), b.at(k, i)), sum);
        }
        sum.intoArray(out.values(), out.at(row, i));
      }
    }
  }

  /** Works on four rows of two vectors, which may be the same one. */
  private static void multiplyRealRows(
      Matrix out, Matrix a, Matrix b, int row, int left, int right) {
    FloatVector left0 = zero(SPECIES);
    FloatVector right0 = zero(SPECIES);
    FloatVector left1 = zero(SPECIES);
    FloatVector right1 = zero(SPECIES);
    FloatVector left2 = zero(SPECIES);
    FloatVector right2 = zero(SPECIES);
    FloatVector left3 = zero(SPECIES);
    FloatVector right3 = zero(SPECIES);

    for (int p = a.at(row, 0), end = p + b.rows(), q = b.offset(); p < end; p++, q += b.stride()) {
      FloatVector yLeft = fromArray(SPECIES, b.values(), q + left);
      FloatVector yRight = fromArray(SPECIES, b.values(), q + right);
      FloatVector x = broadcast(SPECIES, a.values()[p]);
      left0 = x.fma(yLeft, left0);
      right0 = x.fma(yRight, right0);
      x = broadcast(SPECIES, a.values()[p + a.stride()]);
      left1 = x.fma(yLeft, left1);
      right1 = x.fma(yRight, right1);
      x = broadcast(SPECIES, a.values()[p + 2 * a.stride()]);
      left2 = x.fma(yLeft, left2);
      right2 = x.fma(yRight, right2);
      x = broadcast(SPECIES, a.values()[p + 3 * a.stride()]);
      left3 = x.fma(yLeft, left3);
      right3 = x.fma(yRight, right3);
    }
    left0.intoArray(out.values(), out.at(row, left));
    right0.intoArray(out.values(), out.at(row, right));
    left1.intoArray(out.values(), out.at(row + 1, left));
    right1.intoArray(out.values(), out.at(row + 1, right));
    left2.intoArray(out.values(), out.at(row + 2, left));
    right2.intoArray(out.values(), out.at(row + 2, right));
    left3.intoArray(out.values(), out.at(row + 3, left));
    right3.intoArray(out.values(), out.at(row + 3, right));
  }

  @Override
  public void scaleRows(Matrix out, Matrix a, int[] rows, float[] scales) {
    for (int row = 0; row < rows.length; row++) {
      FloatVector scale = broadcast(SPECIES, scales[row]);
      for (int from = a.at(rows[row], 0), to = out.at(row, 0), end = to + out.columns();
          to < end;
          from += WIDTH, to += WIDTH) {
        fromArray(SPECIES, a.values(), from).mul(scale).intoArray(out.values(), to);
      }
    }
  }
}
