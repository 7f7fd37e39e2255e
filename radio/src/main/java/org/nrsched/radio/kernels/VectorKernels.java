package org.nrsched.radio.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.zero;
import static org.nrsched.radio.kernels.Band.COMPLEX_ROW;
import static org.nrsched.radio.kernels.Band.REAL_ROW;
import static org.nrsched.radio.kernels.Vectors.INDEX;
import static org.nrsched.radio.kernels.Vectors.INTS;
import static org.nrsched.radio.kernels.Vectors.ONE_BITS;
import static org.nrsched.radio.kernels.Vectors.SPECIES;
import static org.nrsched.radio.kernels.Vectors.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/**
 * {@link Kernels} on the Vector API, operation for operation. Each loop is written out in full,
 * since a vector that crosses a call which the JIT does not inline becomes an object on the heap.
 */
final class VectorKernels extends Kernels {
  /** The widest vectors come with 32 registers, and the others may have only 16. */
  private static final boolean IS_WIDEST = WIDTH == Matrix.LANES;

  private static final RealKernels REAL = new VectorRealKernels();
  private static final MmseKernels MMSE = new VectorMmseKernels();
  private static final FourLayerKernels FOUR_LAYERS = new VectorFourLayerKernels();
  private static final BeamKernels BEAMS = new VectorBeamKernels();
  private static final AntennaKernels ANTENNAS = new VectorAntennaKernels();
  private static final ReportKernels REPORTS = new VectorReportKernels();

  @Override
  public RealKernels real() {
    return REAL;
  }

  @Override
  public MmseKernels mmse() {
    return MMSE;
  }

  @Override
  public FourLayerKernels fourLayers() {
    return FOUR_LAYERS;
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
  public void multiply(Matrix out, Matrix a, Matrix b) {
    int row = 0;
    for (; IS_WIDEST && row + 4 <= out.rows(); row += 4) {
      for (int i = 0; i < out.columns(); i += WIDTH) {
        multiplyFourRows(out, a, b, row, i);
      }
    }
    for (; !IS_WIDEST && row + 2 <= out.rows(); row += 2) {
      for (int i = 0; i < out.columns(); i += 2 * WIDTH) {
        multiplyTwoRows(out, a, b, row, i);
      }
    }
    for (; row < out.rows(); row++) {
      for (int i = 0; i < out.columns(); i += 2 * WIDTH) {
        multiplyRow(out, a, b, row, i, i + WIDTH < out.columns() ? WIDTH : 0);
      }
    }
  }

  /** Works on two vectors. Their eight sums and eight factors just fit the registers of AVX2. */
  private static void multiplyTwoRows(Matrix out, Matrix a, Matrix b, int row, int lane) {
    float[] x = a.values();
    float[] y = b.values();
    FloatVector reLeft0 = zero(SPECIES);
    FloatVector imLeft0 = zero(SPECIES);
    FloatVector reRight0 = zero(SPECIES);
    FloatVector imRight0 = zero(SPECIES);
    FloatVector reLeft1 = zero(SPECIES);
    FloatVector imLeft1 = zero(SPECIES);
    FloatVector reRight1 = zero(SPECIES);
    FloatVector imRight1 = zero(SPECIES);

    for (int p = a.at(row, 0), end = p + b.rows(), q = b.at(0, lane);
        p < end;
        p++, q += b.stride()) {
      int re = q & INDEX;
      int im = (q + b.imaginary()) & INDEX;
      FloatVector yrLeft = fromArray(SPECIES, y, re);
      FloatVector yiLeft = fromArray(SPECIES, y, im);
      FloatVector yrRight = fromArray(SPECIES, y, re + WIDTH);
      FloatVector yiRight = fromArray(SPECIES, y, im + WIDTH);
      FloatVector xr = broadcast(SPECIES, x[p]);
      FloatVector xi = broadcast(SPECIES, x[p + a.imaginary()]);
      reLeft0 = xi.neg().fma(yiLeft, xr.fma(yrLeft, reLeft0));
      imLeft0 = xi.fma(yrLeft, xr.fma(yiLeft, imLeft0));
      reRight0 = xi.neg().fma(yiRight, xr.fma(yrRight, reRight0));
      imRight0 = xi.fma(yrRight, xr.fma(yiRight, imRight0));
      xr = broadcast(SPECIES, x[p + a.stride()]);
      xi = broadcast(SPECIES, x[p + a.stride() + a.imaginary()]);
      reLeft1 = xi.neg().fma(yiLeft, xr.fma(yrLeft, reLeft1));
      imLeft1 = xi.fma(yrLeft, xr.fma(yiLeft, imLeft1));
      reRight1 = xi.neg().fma(yiRight, xr.fma(yrRight, reRight1));
      imRight1 = xi.fma(yrRight, xr.fma(yiRight, imRight1));
    }
    float[] z = out.values();
    int to = out.at(row, lane);
    reLeft0.intoArray(z, to);
    reRight0.intoArray(z, to + WIDTH);
    imLeft0.intoArray(z, to + out.imaginary());
    imRight0.intoArray(z, to + out.imaginary() + WIDTH);
    to += out.stride();
    reLeft1.intoArray(z, to);
    reRight1.intoArray(z, to + WIDTH);
    imLeft1.intoArray(z, to + out.imaginary());
    imRight1.intoArray(z, to + out.imaginary() + WIDTH);
  }

  private static void multiplyFourRows(Matrix out, Matrix a, Matrix b, int row, int lane) {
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

    for (int p = a.at(row, 0), end = p + b.rows(), q = b.at(0, lane);
        p < end;
        p++, q += b.stride()) {
      FloatVector yr = fromArray(SPECIES, y, q);
      FloatVector yi = fromArray(SPECIES, y, q + b.imaginary());
      FloatVector minusYi = yi.neg();
      FloatVector xr = broadcast(SPECIES, x[p]);
      FloatVector xi = broadcast(SPECIES, x[p + a.imaginary()]);
      re0 = xi.fma(minusYi, xr.fma(yr, re0));
      im0 = xi.fma(yr, xr.fma(yi, im0));
      xr = broadcast(SPECIES, x[p + a.stride()]);
      xi = broadcast(SPECIES, x[p + a.stride() + a.imaginary()]);
      re1 = xi.fma(minusYi, xr.fma(yr, re1));
      im1 = xi.fma(yr, xr.fma(yi, im1));
      xr = broadcast(SPECIES, x[p + 2 * a.stride()]);
      xi = broadcast(SPECIES, x[p + 2 * a.stride() + a.imaginary()]);
      re2 = xi.fma(minusYi, xr.fma(yr, re2));
      im2 = xi.fma(yr, xr.fma(yi, im2));
      xr = broadcast(SPECIES, x[p + 3 * a.stride()]);
      xi = broadcast(SPECIES, x[p + 3 * a.stride() + a.imaginary()]);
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

  /** Works on two vectors, which are the same one if the gap is 0. */
  private static void multiplyRow(Matrix out, Matrix a, Matrix b, int row, int lane, int gap) {
    float[] y = b.values();
    FloatVector reLeft = zero(SPECIES);
    FloatVector imLeft = zero(SPECIES);
    FloatVector reRight = zero(SPECIES);
    FloatVector imRight = zero(SPECIES);
    for (int p = a.at(row, 0), end = p + b.rows(), q = b.at(0, lane);
        p < end;
        p++, q += b.stride()) {
      FloatVector xr = broadcast(SPECIES, a.values()[p]);
      FloatVector xi = broadcast(SPECIES, a.values()[p + a.imaginary()]);
      FloatVector yr = fromArray(SPECIES, y, q);
      FloatVector yi = fromArray(SPECIES, y, q + b.imaginary());
      reLeft = xi.fma(yi.neg(), xr.fma(yr, reLeft));
      imLeft = xi.fma(yr, xr.fma(yi, imLeft));
      yr = fromArray(SPECIES, y, q + gap);
      yi = fromArray(SPECIES, y, q + gap + b.imaginary());
      reRight = xi.fma(yi.neg(), xr.fma(yr, reRight));
      imRight = xi.fma(yr, xr.fma(yi, imRight));
    }
    int to = out.at(row, lane);
    reLeft.intoArray(out.values(), to);
    imLeft.intoArray(out.values(), to + out.imaginary());
    reRight.intoArray(out.values(), to + gap);
    imRight.intoArray(out.values(), to + gap + out.imaginary());
  }

  @Override
  public void multiplyTransposed(Band out, Band a, Band b) {
    int step = Math.min(2 * WIDTH, Matrix.LANES);
    for (int i = out.firstSample() & -step; i < out.endSample(); i += step) {
      for (int row = 0; row < out.rows(); row += IS_WIDEST ? 4 : 2) {
        if (IS_WIDEST) {
          multiplyFourColumns(out, a, b, row, i);
        } else {
          multiplyTwoColumns(out, a, b, row, i);
        }
      }
    }
  }

  /** Works on two vectors of one tile. */
  private static void multiplyTwoColumns(Band out, Band a, Band b, int row, int sample) {
    float[] x = a.values();
    float[] y = b.values();
    float[] z = out.values();
    int to = out.at(row, sample) & INDEX;
    int toSecond = out.at(Math.min(row + 1, out.rows() - 1), sample) & INDEX;
    FloatVector reLeft0 = zero(SPECIES);
    FloatVector imLeft0 = zero(SPECIES);
    FloatVector reRight0 = zero(SPECIES);
    FloatVector imRight0 = zero(SPECIES);
    FloatVector reLeft1 = zero(SPECIES);
    FloatVector imLeft1 = zero(SPECIES);
    FloatVector reRight1 = zero(SPECIES);
    FloatVector imRight1 = zero(SPECIES);

    for (int p = a.at(0, row), end = p + b.rows() * COMPLEX_ROW, toB = b.at(0, sample) - p;
        p < end;
        p += COMPLEX_ROW) {
      int q = (p + toB) & INDEX;
      FloatVector yrLeft = fromArray(SPECIES, y, q);
      FloatVector yiLeft = fromArray(SPECIES, y, q + REAL_ROW);
      FloatVector yrRight = fromArray(SPECIES, y, q + WIDTH);
      FloatVector yiRight = fromArray(SPECIES, y, q + REAL_ROW + WIDTH);
      FloatVector xr = broadcast(SPECIES, x[p]);
      FloatVector xi = broadcast(SPECIES, x[p + REAL_ROW]);
      reLeft0 = xi.neg().fma(yiLeft, xr.fma(yrLeft, reLeft0));
      imLeft0 = xi.fma(yrLeft, xr.fma(yiLeft, imLeft0));
      reRight0 = xi.neg().fma(yiRight, xr.fma(yrRight, reRight0));
      imRight0 = xi.fma(yrRight, xr.fma(yiRight, imRight0));
      xr = broadcast(SPECIES, x[p + 1]);
      xi = broadcast(SPECIES, x[p + 1 + REAL_ROW]);
      reLeft1 = xi.neg().fma(yiLeft, xr.fma(yrLeft, reLeft1));
      imLeft1 = xi.fma(yrLeft, xr.fma(yiLeft, imLeft1));
      reRight1 = xi.neg().fma(yiRight, xr.fma(yrRight, reRight1));
      imRight1 = xi.fma(yrRight, xr.fma(yiRight, imRight1));
    }
    reLeft1.intoArray(z, toSecond);
    reRight1.intoArray(z, toSecond + WIDTH);
    imLeft1.intoArray(z, toSecond + REAL_ROW);
    imRight1.intoArray(z, toSecond + REAL_ROW + WIDTH);
    reLeft0.intoArray(z, to);
    reRight0.intoArray(z, to + WIDTH);
    imLeft0.intoArray(z, to + REAL_ROW);
    imRight0.intoArray(z, to + REAL_ROW + WIDTH);
  }

  private static void multiplyFourColumns(Band out, Band a, Band b, int row, int sample) {
    float[] x = a.values();
    float[] y = b.values();
    float[] z = out.values();
    int to = out.at(row, sample) & INDEX;
    int rows = out.rows() - row;
    FloatVector re0 = zero(SPECIES);
    FloatVector im0 = zero(SPECIES);
    FloatVector re1 = zero(SPECIES);
    FloatVector im1 = zero(SPECIES);
    FloatVector re2 = zero(SPECIES);
    FloatVector im2 = zero(SPECIES);
    FloatVector re3 = zero(SPECIES);
    FloatVector im3 = zero(SPECIES);

    for (int p = a.at(0, row), end = p + b.rows() * COMPLEX_ROW, toB = b.at(0, sample) - p;
        p < end;
        p += COMPLEX_ROW) {
      int q = (p + toB) & INDEX;
      FloatVector yr = fromArray(SPECIES, y, q);
      FloatVector yi = fromArray(SPECIES, y, q + REAL_ROW);
      FloatVector minusYi = yi.neg();
      FloatVector xr = broadcast(SPECIES, x[p]);
      FloatVector xi = broadcast(SPECIES, x[p + REAL_ROW]);
      re0 = xi.fma(minusYi, xr.fma(yr, re0));
      im0 = xi.fma(yr, xr.fma(yi, im0));
      xr = broadcast(SPECIES, x[p + 1]);
      xi = broadcast(SPECIES, x[p + REAL_ROW + 1]);
      re1 = xi.fma(minusYi, xr.fma(yr, re1));
      im1 = xi.fma(yr, xr.fma(yi, im1));
      xr = broadcast(SPECIES, x[p + 2]);
      xi = broadcast(SPECIES, x[p + REAL_ROW + 2]);
      re2 = xi.fma(minusYi, xr.fma(yr, re2));
      im2 = xi.fma(yr, xr.fma(yi, im2));
      xr = broadcast(SPECIES, x[p + 3]);
      xi = broadcast(SPECIES, x[p + REAL_ROW + 3]);
      re3 = xi.fma(minusYi, xr.fma(yr, re3));
      im3 = xi.fma(yr, xr.fma(yi, im3));
    }
    re0.intoArray(z, to);
    im0.intoArray(z, to + REAL_ROW);
    if (rows > 1) {
      re1.intoArray(z, to + 2 * REAL_ROW);
      im1.intoArray(z, to + 3 * REAL_ROW);
    }
    if (rows > 2) {
      re2.intoArray(z, to + 4 * REAL_ROW);
      im2.intoArray(z, to + 5 * REAL_ROW);
    }
    if (rows > 3) {
      re3.intoArray(z, to + 6 * REAL_ROW);
      im3.intoArray(z, to + 7 * REAL_ROW);
    }
  }

  @Override
  public void rotate(Matrix out, Matrix a, int[] angles, int time, float amplitude) {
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
}
