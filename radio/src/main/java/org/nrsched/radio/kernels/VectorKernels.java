package org.nrsched.radio.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.zero;

import java.util.Arrays;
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
  private static final VectorSpecies<Integer> INTS = SPECIES.withLanes(int.class);
  static final int WIDTH = SPECIES.length();
  static final FloatVector ONE = broadcast(SPECIES, 1f);

  /**
   * Floats that are not NaN compare with a positive one as their bits do, which takes one
   * instruction and not six.
   */
  private static final IntVector ONE_BITS = ONE.reinterpretAsInts();

  private static final MmseKernels MMSE = new VectorMmseKernels();
  private static final BeamKernels BEAMS = new VectorBeamKernels();

  @Override
  public MmseKernels mmse() {
    return MMSE;
  }

  @Override
  public BeamKernels beams() {
    return BEAMS;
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

  @Override
  public void precode(Matrix out, Matrix channel, Matrix weights, int antennas) {
    if (antennas != 4) {
      super.precode(out, channel, weights, antennas);
      return;
    }
    for (int layer = 0; 4 * layer < out.rows(); layer++) {
      for (int i = 0; i < out.columns(); i += WIDTH) {
        precodeToFour(out, channel, weights, layer, i);
      }
    }
  }

  private static void precodeToFour(Matrix out, Matrix h, Matrix w, int layer, int lane) {
    int ports = h.rows() / 4;
    FloatVector re0 = zero(SPECIES);
    FloatVector im0 = zero(SPECIES);
    FloatVector re1 = zero(SPECIES);
    FloatVector im1 = zero(SPECIES);
    FloatVector re2 = zero(SPECIES);
    FloatVector im2 = zero(SPECIES);
    FloatVector re3 = zero(SPECIES);
    FloatVector im3 = zero(SPECIES);

    for (int p = w.at(layer * ports, lane), q = h.at(0, lane), end = h.at(h.rows(), lane);
        q < end;
        p += w.stride(), q += 4 * h.stride()) {
      FloatVector xr = fromArray(SPECIES, w.values(), p);
      FloatVector xi = fromArray(SPECIES, w.values(), p + w.imaginary());
      FloatVector minusXi = xi.neg();
      FloatVector yr = fromArray(SPECIES, h.values(), q);
      FloatVector yi = fromArray(SPECIES, h.values(), q + h.imaginary());
      re0 = xi.fma(yi, xr.fma(yr, re0));
      im0 = minusXi.fma(yr, xr.fma(yi, im0));
      yr = fromArray(SPECIES, h.values(), q + h.stride());
      yi = fromArray(SPECIES, h.values(), q + h.stride() + h.imaginary());
      re1 = xi.fma(yi, xr.fma(yr, re1));
      im1 = minusXi.fma(yr, xr.fma(yi, im1));
      yr = fromArray(SPECIES, h.values(), q + 2 * h.stride());
      yi = fromArray(SPECIES, h.values(), q + 2 * h.stride() + h.imaginary());
      re2 = xi.fma(yi, xr.fma(yr, re2));
      im2 = minusXi.fma(yr, xr.fma(yi, im2));
      yr = fromArray(SPECIES, h.values(), q + 3 * h.stride());
      yi = fromArray(SPECIES, h.values(), q + 3 * h.stride() + h.imaginary());
      re3 = xi.fma(yi, xr.fma(yr, re3));
      im3 = minusXi.fma(yr, xr.fma(yi, im3));
    }
    re0.intoArray(out.values(), out.at(4 * layer, lane));
    im0.intoArray(out.values(), out.at(4 * layer, lane) + out.imaginary());
    re1.intoArray(out.values(), out.at(4 * layer + 1, lane));
    im1.intoArray(out.values(), out.at(4 * layer + 1, lane) + out.imaginary());
    re2.intoArray(out.values(), out.at(4 * layer + 2, lane));
    im2.intoArray(out.values(), out.at(4 * layer + 2, lane) + out.imaginary());
    re3.intoArray(out.values(), out.at(4 * layer + 3, lane));
    im3.intoArray(out.values(), out.at(4 * layer + 3, lane) + out.imaginary());
  }

  @Override
  public void gram(Matrix out, Matrix channel, int antennas) {
    if (channel.rows() != 4 * antennas) {
      super.gram(out, channel, antennas);
      return;
    }
    Matrix x = channel.everyNthRow(antennas, 0, 4);
    for (int i = 0; i < out.columns(); i += WIDTH) {
      gramOfFour(out, x, antennas, channel.stride(), i);
    }
  }

  private static void gramOfFour(Matrix out, Matrix x, int terms, int step, int lane) {
    FloatVector r00 = zero(SPECIES);
    FloatVector r01 = zero(SPECIES);
    FloatVector i01 = zero(SPECIES);
    FloatVector r11 = zero(SPECIES);
    FloatVector r02 = zero(SPECIES);
    FloatVector i02 = zero(SPECIES);
    FloatVector r12 = zero(SPECIES);
    FloatVector i12 = zero(SPECIES);
    FloatVector r22 = zero(SPECIES);
    FloatVector r03 = zero(SPECIES);
    FloatVector i03 = zero(SPECIES);
    FloatVector r13 = zero(SPECIES);
    FloatVector i13 = zero(SPECIES);
    FloatVector r23 = zero(SPECIES);
    FloatVector i23 = zero(SPECIES);
    FloatVector r33 = zero(SPECIES);

    for (int p = x.at(0, lane), end = p + terms * step; p < end; p += step) {
      FloatVector r0 = fromArray(SPECIES, x.values(), p);
      FloatVector i0 = fromArray(SPECIES, x.values(), p + x.imaginary());
      FloatVector r1 = fromArray(SPECIES, x.values(), p + x.stride());
      FloatVector i1 = fromArray(SPECIES, x.values(), p + x.stride() + x.imaginary());
      FloatVector r2 = fromArray(SPECIES, x.values(), p + 2 * x.stride());
      FloatVector i2 = fromArray(SPECIES, x.values(), p + 2 * x.stride() + x.imaginary());
      FloatVector r3 = fromArray(SPECIES, x.values(), p + 3 * x.stride());
      FloatVector i3 = fromArray(SPECIES, x.values(), p + 3 * x.stride() + x.imaginary());
      r00 = i0.fma(i0, r0.fma(r0, r00));
      r01 = i0.fma(i1, r0.fma(r1, r01));
      i01 = i0.neg().fma(r1, r0.fma(i1, i01));
      r11 = i1.fma(i1, r1.fma(r1, r11));
      r02 = i0.fma(i2, r0.fma(r2, r02));
      i02 = i0.neg().fma(r2, r0.fma(i2, i02));
      r12 = i1.fma(i2, r1.fma(r2, r12));
      i12 = i1.neg().fma(r2, r1.fma(i2, i12));
      r22 = i2.fma(i2, r2.fma(r2, r22));
      r03 = i0.fma(i3, r0.fma(r3, r03));
      i03 = i0.neg().fma(r3, r0.fma(i3, i03));
      r13 = i1.fma(i3, r1.fma(r3, r13));
      i13 = i1.neg().fma(r3, r1.fma(i3, i13));
      r23 = i2.fma(i3, r2.fma(r3, r23));
      i23 = i2.neg().fma(r3, r2.fma(i3, i23));
      r33 = i3.fma(i3, r3.fma(r3, r33));
    }
    float[] to = out.values();
    int at = out.offset() + lane;
    int rowStep = out.stride();
    r00.intoArray(to, at);
    r01.intoArray(to, at + rowStep);
    i01.intoArray(to, at + 2 * rowStep);
    r11.intoArray(to, at + 3 * rowStep);
    r02.intoArray(to, at + 4 * rowStep);
    i02.intoArray(to, at + 5 * rowStep);
    r12.intoArray(to, at + 6 * rowStep);
    i12.intoArray(to, at + 7 * rowStep);
    r22.intoArray(to, at + 8 * rowStep);
    r03.intoArray(to, at + 9 * rowStep);
    i03.intoArray(to, at + 10 * rowStep);
    r13.intoArray(to, at + 11 * rowStep);
    i13.intoArray(to, at + 12 * rowStep);
    r23.intoArray(to, at + 13 * rowStep);
    i23.intoArray(to, at + 14 * rowStep);
    r33.intoArray(to, at + 15 * rowStep);
  }

  @Override
  public void addCovariance(
      Matrix sum, Matrix channel, Matrix weights, int antennas, Scratch memory) {
    if (antennas != 4) {
      super.addCovariance(sum, channel, weights, antennas, memory);
      return;
    }
    for (int i = 0; i < sum.columns(); i += WIDTH) {
      addCovarianceOfFour(sum, channel, weights, i);
    }
  }

  /** What is heard of a layer stays in registers, with its parts swapped. */
  private static void addCovarianceOfFour(Matrix sum, Matrix h, Matrix w, int lane) {
    int ports = h.rows() / 4;
    FloatVector r00 = zero(SPECIES);
    FloatVector r01 = zero(SPECIES);
    FloatVector i01 = zero(SPECIES);
    FloatVector r11 = zero(SPECIES);
    FloatVector r02 = zero(SPECIES);
    FloatVector i02 = zero(SPECIES);
    FloatVector r12 = zero(SPECIES);
    FloatVector i12 = zero(SPECIES);
    FloatVector r22 = zero(SPECIES);
    FloatVector r03 = zero(SPECIES);
    FloatVector i03 = zero(SPECIES);
    FloatVector r13 = zero(SPECIES);
    FloatVector i13 = zero(SPECIES);
    FloatVector r23 = zero(SPECIES);
    FloatVector i23 = zero(SPECIES);
    FloatVector r33 = zero(SPECIES);

    for (int layer = 0; layer * ports < w.rows(); layer++) {
      FloatVector i0 = zero(SPECIES);
      FloatVector r0 = zero(SPECIES);
      FloatVector i1 = zero(SPECIES);
      FloatVector r1 = zero(SPECIES);
      FloatVector i2 = zero(SPECIES);
      FloatVector r2 = zero(SPECIES);
      FloatVector i3 = zero(SPECIES);
      FloatVector r3 = zero(SPECIES);

      for (int p = w.at(layer * ports, lane), q = h.at(0, lane), end = h.at(h.rows(), lane);
          q < end;
          p += w.stride(), q += 4 * h.stride()) {
        FloatVector xr = fromArray(SPECIES, w.values(), p);
        FloatVector xi = fromArray(SPECIES, w.values(), p + w.imaginary());
        FloatVector minusXi = xi.neg();
        FloatVector yr = fromArray(SPECIES, h.values(), q);
        FloatVector yi = fromArray(SPECIES, h.values(), q + h.imaginary());
        i0 = xi.fma(yi, xr.fma(yr, i0));
        r0 = minusXi.fma(yr, xr.fma(yi, r0));
        yr = fromArray(SPECIES, h.values(), q + h.stride());
        yi = fromArray(SPECIES, h.values(), q + h.stride() + h.imaginary());
        i1 = xi.fma(yi, xr.fma(yr, i1));
        r1 = minusXi.fma(yr, xr.fma(yi, r1));
        yr = fromArray(SPECIES, h.values(), q + 2 * h.stride());
        yi = fromArray(SPECIES, h.values(), q + 2 * h.stride() + h.imaginary());
        i2 = xi.fma(yi, xr.fma(yr, i2));
        r2 = minusXi.fma(yr, xr.fma(yi, r2));
        yr = fromArray(SPECIES, h.values(), q + 3 * h.stride());
        yi = fromArray(SPECIES, h.values(), q + 3 * h.stride() + h.imaginary());
        i3 = xi.fma(yi, xr.fma(yr, i3));
        r3 = minusXi.fma(yr, xr.fma(yi, r3));
      }
      r00 = i0.fma(i0, r0.fma(r0, r00));
      r01 = i0.fma(i1, r0.fma(r1, r01));
      i01 = i0.neg().fma(r1, r0.fma(i1, i01));
      r11 = i1.fma(i1, r1.fma(r1, r11));
      r02 = i0.fma(i2, r0.fma(r2, r02));
      i02 = i0.neg().fma(r2, r0.fma(i2, i02));
      r12 = i1.fma(i2, r1.fma(r2, r12));
      i12 = i1.neg().fma(r2, r1.fma(i2, i12));
      r22 = i2.fma(i2, r2.fma(r2, r22));
      r03 = i0.fma(i3, r0.fma(r3, r03));
      i03 = i0.neg().fma(r3, r0.fma(i3, i03));
      r13 = i1.fma(i3, r1.fma(r3, r13));
      i13 = i1.neg().fma(r3, r1.fma(i3, i13));
      r23 = i2.fma(i3, r2.fma(r3, r23));
      i23 = i2.neg().fma(r3, r2.fma(i3, i23));
      r33 = i3.fma(i3, r3.fma(r3, r33));
    }
    float[] values = sum.values();
    int at = sum.offset() + lane;
    int step = sum.stride();
    r00.add(fromArray(SPECIES, values, at)).intoArray(values, at);
    r01.add(fromArray(SPECIES, values, at + step)).intoArray(values, at + step);
    i01.add(fromArray(SPECIES, values, at + 2 * step)).intoArray(values, at + 2 * step);
    r11.add(fromArray(SPECIES, values, at + 3 * step)).intoArray(values, at + 3 * step);
    r02.add(fromArray(SPECIES, values, at + 4 * step)).intoArray(values, at + 4 * step);
    i02.add(fromArray(SPECIES, values, at + 5 * step)).intoArray(values, at + 5 * step);
    r12.add(fromArray(SPECIES, values, at + 6 * step)).intoArray(values, at + 6 * step);
    i12.add(fromArray(SPECIES, values, at + 7 * step)).intoArray(values, at + 7 * step);
    r22.add(fromArray(SPECIES, values, at + 8 * step)).intoArray(values, at + 8 * step);
    r03.add(fromArray(SPECIES, values, at + 9 * step)).intoArray(values, at + 9 * step);
    i03.add(fromArray(SPECIES, values, at + 10 * step)).intoArray(values, at + 10 * step);
    r13.add(fromArray(SPECIES, values, at + 11 * step)).intoArray(values, at + 11 * step);
    i13.add(fromArray(SPECIES, values, at + 12 * step)).intoArray(values, at + 12 * step);
    r23.add(fromArray(SPECIES, values, at + 13 * step)).intoArray(values, at + 13 * step);
    i23.add(fromArray(SPECIES, values, at + 14 * step)).intoArray(values, at + 14 * step);
    r33.add(fromArray(SPECIES, values, at + 15 * step)).intoArray(values, at + 15 * step);
  }

  @Override
  public void least(Matrix out, Matrix rows) {
    for (int i = 0; i < out.columns(); i += WIDTH) {
      IntVector least =
          fromArray(SPECIES, rows.values(), rows.at(0, i)).reinterpretAsInts().and(~3);
      for (int row = 1; row < rows.rows(); row++) {
        least =
            least.min(
                fromArray(SPECIES, rows.values(), rows.at(row, i))
                    .reinterpretAsInts()
                    .and(~3)
                    .or(row));
      }
      least.reinterpretAsFloats().intoArray(out.values(), out.offset() + i);
    }
  }

  @Override
  public void pick(Matrix out, Matrix groups, Matrix tags) {
    int size = groups.rows() / out.rows();
    for (int row = 0; row < out.rows(); row++) {
      for (int i = 0; i < out.columns(); i += WIDTH) {
        IntVector tag =
            fromArray(SPECIES, tags.values(), tags.offset() + i).reinterpretAsInts().and(3);
        IntVector picked = zero(SPECIES).reinterpretAsInts();
        for (int k = 0; k < size; k++) {
          IntVector isThis =
              tag.lanewise(VectorOperators.XOR, k).sub(1).lanewise(VectorOperators.ASHR, 31);
          picked =
              picked.or(
                  isThis.and(
                      fromArray(SPECIES, groups.values(), groups.at(row * size + k, i))
                          .reinterpretAsInts()));
        }
        picked.reinterpretAsFloats().intoArray(out.values(), out.at(row, i));
      }
    }
  }

  @Override
  public void sinrs(Matrix errors, float whole, float noise, float leak, float distortion) {
    for (int i = errors.offset(); i < errors.offset() + errors.columns(); i += WIDTH) {
      FloatVector known =
          broadcast(SPECIES, whole)
              .div(fromArray(SPECIES, errors.values(), i))
              .sub(ONE)
              .reinterpretAsInts()
              .max(Float.floatToRawIntBits(LEAST_SINR))
              .reinterpretAsFloats();
      known
          .mul(known)
          .div(
              known
                  .fma(broadcast(SPECIES, distortion), broadcast(SPECIES, leak))
                  .fma(known, broadcast(SPECIES, noise)))
          .intoArray(errors.values(), i);
    }
  }

  @Override
  public void highestStep(Matrix out, Matrix sinrs, EesmSteps steps) {
    // Lanes past the end count as settled, or they would keep the search going.
    out.fill(0);
    Arrays.fill(out.values(), out.at(0, out.columns()), out.at(0, out.stride()), 1);
    for (int i = 0; i < out.columns(); i += WIDTH) {
      FloatVector sum = zero(SPECIES);
      for (int row = 0; row < sinrs.rows(); row++) {
        sum = sum.add(fromArray(SPECIES, sinrs.values(), sinrs.at(row, i)));
      }

      float greatest =
          Float.intBitsToFloat(sum.reinterpretAsInts().reduceLanes(VectorOperators.MAX));
      int step = steps.highestForMean(greatest / sinrs.rows());
      while (step > 0 && raiseTo(step, out, sinrs, steps, i)) {
        step--;
      }
    }
  }

  /** Raises the lanes that meet a step to it, and returns whether any is still at 0. */
  private static boolean raiseTo(int step, Matrix out, Matrix sinrs, EesmSteps steps, int lane) {
    FloatVector decays = zero(SPECIES);
    for (int row = 0; row < sinrs.rows(); row++) {
      FloatVector x =
          fromArray(SPECIES, sinrs.values(), sinrs.at(row, lane))
              .mul(steps.halvings()[step])
              .reinterpretAsInts()
              .min(Float.floatToRawIntBits(MOST_HALVINGS))
              .reinterpretAsFloats();
      FloatVector whole = x.add(ROUNDING);
      FloatVector rest = whole.sub(ROUNDING).sub(x);
      FloatVector power =
          broadcast(SPECIES, POWERS_OF_TWO[0])
              .fma(rest, broadcast(SPECIES, POWERS_OF_TWO[1]))
              .fma(rest, broadcast(SPECIES, POWERS_OF_TWO[2]))
              .fma(rest, broadcast(SPECIES, POWERS_OF_TWO[3]))
              .fma(rest, broadcast(SPECIES, POWERS_OF_TWO[4]))
              .fma(rest, ONE);
      decays =
          decays.add(
              power
                  .reinterpretAsInts()
                  .sub(whole.reinterpretAsInts().lanewise(VectorOperators.LSHL, 23))
                  .reinterpretAsFloats());
    }
    // A negative difference has its top bit set, which the shift spreads over the lane.
    IntVector missed =
        broadcast(SPECIES, sinrs.rows() * steps.mostDecay()[step])
            .sub(decays)
            .reinterpretAsInts()
            .lanewise(VectorOperators.ASHR, 31);
    IntVector highest =
        missed
            .not()
            .and(step)
            .max(fromArray(SPECIES, out.values(), out.offset() + lane).reinterpretAsInts());
    highest.reinterpretAsFloats().intoArray(out.values(), out.offset() + lane);
    return highest.reduceLanes(VectorOperators.MIN) == 0;
  }

  @Override
  public void dot(Matrix out, Matrix base, float sign, Matrix a, Matrix b) {
    FloatVector signs = broadcast(SPECIES, sign);
    for (int i = 0; i < out.columns(); i += WIDTH) {
      FloatVector re = zero(SPECIES);
      FloatVector im = zero(SPECIES);
      for (int k = 0, p = a.offset() + i, q = b.offset() + i;
          k < a.rows();
          k++, p += a.stride(), q += b.stride()) {
        FloatVector xr = fromArray(SPECIES, a.values(), p);
        FloatVector xi = fromArray(SPECIES, a.values(), p + a.imaginary());
        FloatVector yr = fromArray(SPECIES, b.values(), q);
        FloatVector yi = fromArray(SPECIES, b.values(), q + b.imaginary());
        re = xi.fma(yi, xr.fma(yr, re));
        im = xi.neg().fma(yr, xr.fma(yi, im));
      }
      re = re.fma(signs, fromArray(SPECIES, base.values(), base.offset() + i));
      im = im.fma(signs, fromArray(SPECIES, base.values(), base.offset() + base.imaginary() + i));
      im.intoArray(out.values(), out.offset() + out.imaginary() + i);
      re.intoArray(out.values(), out.offset() + i);
    }
  }

  @Override
  public void divideByRoot(Matrix rows, Matrix pivot) {
    float[] values = rows.values();
    for (int i = 0; i < rows.columns(); i += WIDTH) {
      FloatVector scale =
          ONE.div(
              fromArray(SPECIES, pivot.values(), pivot.offset() + i)
                  .reinterpretAsInts()
                  .max(ONE_BITS)
                  .reinterpretAsFloats()
                  .sqrt());
      for (int row = 0, at = rows.offset() + i; row < rows.rows(); row++, at += rows.stride()) {
        fromArray(SPECIES, values, at).mul(scale).intoArray(values, at);
        fromArray(SPECIES, values, at + rows.imaginary())
            .mul(scale)
            .intoArray(values, at + rows.imaginary());
      }
    }
  }
}
