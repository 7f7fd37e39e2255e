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
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > Matrix.LANES
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = SPECIES.withLanes(int.class);
  private static final int WIDTH = SPECIES.length();
  private static final FloatVector ONE = broadcast(SPECIES, 1f);

  /**
   * Floats that are not NaN compare with a positive one as their bits do, which takes one
   * instruction and not six.
   */
  private static final IntVector ONE_BITS = ONE.reinterpretAsInts();

  @Override
  public void multiply(Matrix out, Matrix a, Matrix b) {
    int row = 0;
    for (; row + 4 <= out.rows(); row += 4) {
      for (int i = 0; i < out.columns(); i += WIDTH) {
        multiplyFourRows(out, a, b, row, i);
      }
    }
    for (; row < out.rows(); row++) {
      for (int i = 0; i < out.columns(); i += WIDTH) {
        multiplyRow(out, a, b, row, i);
      }
    }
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

  private static void multiplyRow(Matrix out, Matrix a, Matrix b, int row, int lane) {
    FloatVector re = zero(SPECIES);
    FloatVector im = zero(SPECIES);
    for (int p = a.at(row, 0), end = p + b.rows(), q = b.at(0, lane);
        p < end;
        p++, q += b.stride()) {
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
  public void gram(Matrix out, Matrix base, Matrix x, int terms, int step) {
    if (x.rows() != 4) {
      super.gram(out, base, x, terms, step);
      return;
    }
    for (int i = 0; i < out.columns(); i += WIDTH) {
      gramOfFour(out, base, x, terms, step, i);
    }
  }

  private static void gramOfFour(Matrix out, Matrix base, Matrix x, int terms, int step, int lane) {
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
    float[] from = base.values();
    float[] to = out.values();
    r00.add(fromArray(SPECIES, from, base.at(0, lane))).intoArray(to, out.at(0, lane));
    r01.add(fromArray(SPECIES, from, base.at(1, lane))).intoArray(to, out.at(1, lane));
    i01.add(fromArray(SPECIES, from, base.at(2, lane))).intoArray(to, out.at(2, lane));
    r11.add(fromArray(SPECIES, from, base.at(3, lane))).intoArray(to, out.at(3, lane));
    r02.add(fromArray(SPECIES, from, base.at(4, lane))).intoArray(to, out.at(4, lane));
    i02.add(fromArray(SPECIES, from, base.at(5, lane))).intoArray(to, out.at(5, lane));
    r12.add(fromArray(SPECIES, from, base.at(6, lane))).intoArray(to, out.at(6, lane));
    i12.add(fromArray(SPECIES, from, base.at(7, lane))).intoArray(to, out.at(7, lane));
    r22.add(fromArray(SPECIES, from, base.at(8, lane))).intoArray(to, out.at(8, lane));
    r03.add(fromArray(SPECIES, from, base.at(9, lane))).intoArray(to, out.at(9, lane));
    i03.add(fromArray(SPECIES, from, base.at(10, lane))).intoArray(to, out.at(10, lane));
    r13.add(fromArray(SPECIES, from, base.at(11, lane))).intoArray(to, out.at(11, lane));
    i13.add(fromArray(SPECIES, from, base.at(12, lane))).intoArray(to, out.at(12, lane));
    r23.add(fromArray(SPECIES, from, base.at(13, lane))).intoArray(to, out.at(13, lane));
    i23.add(fromArray(SPECIES, from, base.at(14, lane))).intoArray(to, out.at(14, lane));
    r33.add(fromArray(SPECIES, from, base.at(15, lane))).intoArray(to, out.at(15, lane));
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
  public void sinrs(Matrix errors, float noise, float leak, float distortion) {
    for (int i = errors.offset(); i < errors.offset() + errors.columns(); i += WIDTH) {
      FloatVector known =
          ONE.div(fromArray(SPECIES, errors.values(), i))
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

  @Override
  public void errorOfOne(Matrix out, Matrix gram) {
    for (int i = 0; i < out.columns(); i += WIDTH) {
      ONE.div(
              fromArray(SPECIES, gram.values(), gram.offset() + i)
                  .add(ONE)
                  .reinterpretAsInts()
                  .max(ONE_BITS)
                  .reinterpretAsFloats())
          .intoArray(out.values(), out.offset() + i);
    }
  }

  @Override
  public void errorsOfTwo(Matrix out, Matrix gram) {
    for (int i = 0; i < out.columns(); i += WIDTH) {
      FloatVector a = fromArray(SPECIES, gram.values(), gram.at(0, i)).add(ONE);
      FloatVector re = fromArray(SPECIES, gram.values(), gram.at(1, i));
      FloatVector im = fromArray(SPECIES, gram.values(), gram.at(2, i));
      FloatVector d = fromArray(SPECIES, gram.values(), gram.at(3, i)).add(ONE);
      IntVector floor = a.add(d).sub(ONE).reinterpretAsInts().max(ONE_BITS);
      FloatVector inverse =
          ONE.div(
              a.fma(d, im.fma(im, re.mul(re)).neg())
                  .reinterpretAsInts()
                  .max(floor)
                  .reinterpretAsFloats());
      FloatVector first = d.mul(inverse);
      FloatVector second = a.mul(inverse);
      first.intoArray(out.values(), out.at(1, i));
      second.intoArray(out.values(), out.at(2, i));
      first.mul(second).intoArray(out.values(), out.at(0, i));
    }
  }

  @Override
  public void errorsOfThree(Matrix out, Matrix gram) {
    float[] g = gram.values();
    int step = gram.stride();
    for (int i = 0, at = gram.offset(); i < out.columns(); i += WIDTH, at += WIDTH) {
      FloatVector r01 = fromArray(SPECIES, g, at + step);
      FloatVector i01 = fromArray(SPECIES, g, at + 2 * step);
      FloatVector r02 = fromArray(SPECIES, g, at + 4 * step);
      FloatVector i02 = fromArray(SPECIES, g, at + 5 * step);
      FloatVector p0 =
          ONE.div(
              fromArray(SPECIES, g, at)
                  .add(ONE)
                  .reinterpretAsInts()
                  .max(ONE_BITS)
                  .reinterpretAsFloats());
      FloatVector nr01 = r01.mul(p0.neg());
      FloatVector ni01 = i01.mul(p0.neg());
      FloatVector ur02 = r02.mul(p0.neg());
      FloatVector ui02 = i02.mul(p0.neg());

      FloatVector d1 = ni01.fma(i01, nr01.fma(r01, fromArray(SPECIES, g, at + 3 * step).add(ONE)));
      FloatVector p1 = ONE.div(d1.reinterpretAsInts().max(ONE_BITS).reinterpretAsFloats());
      FloatVector r12 = ni01.fma(i02, nr01.fma(r02, fromArray(SPECIES, g, at + 6 * step)));
      FloatVector i12 = ni01.neg().fma(r02, nr01.fma(i02, fromArray(SPECIES, g, at + 7 * step)));
      FloatVector nr12 = r12.mul(p1.neg());
      FloatVector ni12 = i12.mul(p1.neg());

      FloatVector d2 = ui02.fma(i02, ur02.fma(r02, fromArray(SPECIES, g, at + 8 * step).add(ONE)));
      d2 = ni12.fma(i12, nr12.fma(r12, d2));
      FloatVector p2 = ONE.div(d2.reinterpretAsInts().max(ONE_BITS).reinterpretAsFloats());
      FloatVector nr02 = ni01.neg().fma(ni12, nr01.fma(nr12, ur02));
      FloatVector ni02 = ni01.fma(nr12, nr01.fma(ni12, ui02));

      FloatVector e0 =
          ni02.fma(ni02, nr02.mul(nr02)).fma(p2, ni01.fma(ni01, nr01.mul(nr01)).fma(p1, p0));
      FloatVector e1 = ni12.fma(ni12, nr12.mul(nr12)).fma(p2, p1);
      e0.intoArray(out.values(), out.at(1, i));
      e1.intoArray(out.values(), out.at(2, i));
      p2.intoArray(out.values(), out.at(3, i));
      e0.mul(e1).mul(p2).intoArray(out.values(), out.at(0, i));
    }
  }

  @Override
  public void errorsOfFour(Matrix out, Matrix gram) {
    float[] g = gram.values();
    int step = gram.stride();
    for (int i = 0, at = gram.offset(); i < out.columns(); i += WIDTH, at += WIDTH) {
      FloatVector r01 = fromArray(SPECIES, g, at + step);
      FloatVector i01 = fromArray(SPECIES, g, at + 2 * step);
      FloatVector r02 = fromArray(SPECIES, g, at + 4 * step);
      FloatVector i02 = fromArray(SPECIES, g, at + 5 * step);
      FloatVector r03 = fromArray(SPECIES, g, at + 9 * step);
      FloatVector i03 = fromArray(SPECIES, g, at + 10 * step);
      FloatVector p0 =
          ONE.div(
              fromArray(SPECIES, g, at)
                  .add(ONE)
                  .reinterpretAsInts()
                  .max(ONE_BITS)
                  .reinterpretAsFloats());
      FloatVector nr01 = r01.mul(p0.neg());
      FloatVector ni01 = i01.mul(p0.neg());
      FloatVector ur02 = r02.mul(p0.neg());
      FloatVector ui02 = i02.mul(p0.neg());
      FloatVector ur03 = r03.mul(p0.neg());
      FloatVector ui03 = i03.mul(p0.neg());

      FloatVector p1 =
          ONE.div(
              ni01.fma(i01, nr01.fma(r01, fromArray(SPECIES, g, at + 3 * step).add(ONE)))
                  .reinterpretAsInts()
                  .max(ONE_BITS)
                  .reinterpretAsFloats());
      FloatVector r12 = ni01.fma(i02, nr01.fma(r02, fromArray(SPECIES, g, at + 6 * step)));
      FloatVector i12 = ni01.neg().fma(r02, nr01.fma(i02, fromArray(SPECIES, g, at + 7 * step)));
      FloatVector r13 = ni01.fma(i03, nr01.fma(r03, fromArray(SPECIES, g, at + 11 * step)));
      FloatVector i13 = ni01.neg().fma(r03, nr01.fma(i03, fromArray(SPECIES, g, at + 12 * step)));
      FloatVector nr12 = r12.mul(p1.neg());
      FloatVector ni12 = i12.mul(p1.neg());
      FloatVector ur13 = r13.mul(p1.neg());
      FloatVector ui13 = i13.mul(p1.neg());

      FloatVector p2 =
          ONE.div(
              ni12.fma(
                      i12,
                      nr12.fma(
                          r12,
                          ui02.fma(
                              i02, ur02.fma(r02, fromArray(SPECIES, g, at + 8 * step).add(ONE)))))
                  .reinterpretAsInts()
                  .max(ONE_BITS)
                  .reinterpretAsFloats());
      FloatVector r23 =
          ni12.fma(
              i13,
              nr12.fma(r13, ui02.fma(i03, ur02.fma(r03, fromArray(SPECIES, g, at + 13 * step)))));
      FloatVector i23 =
          ni12.neg()
              .fma(
                  r13,
                  nr12.fma(
                      i13,
                      ui02.neg().fma(r03, ur02.fma(i03, fromArray(SPECIES, g, at + 14 * step)))));
      FloatVector nr23 = r23.mul(p2.neg());
      FloatVector ni23 = i23.mul(p2.neg());

      FloatVector d3 =
          ui13.fma(
              i13,
              ur13.fma(
                  r13,
                  ui03.fma(i03, ur03.fma(r03, fromArray(SPECIES, g, at + 15 * step).add(ONE)))));
      FloatVector p3 =
          ONE.div(
              ni23.fma(i23, nr23.fma(r23, d3))
                  .reinterpretAsInts()
                  .max(ONE_BITS)
                  .reinterpretAsFloats());

      FloatVector nr02 = ni01.neg().fma(ni12, nr01.fma(nr12, ur02));
      FloatVector ni02 = ni01.fma(nr12, nr01.fma(ni12, ui02));
      FloatVector nr13 = ni12.neg().fma(ni23, nr12.fma(nr23, ur13));
      FloatVector ni13 = ni12.fma(nr23, nr12.fma(ni23, ui13));
      FloatVector nr03 =
          ni02.neg().fma(ni23, nr02.fma(nr23, ni01.neg().fma(ui13, nr01.fma(ur13, ur03))));
      FloatVector ni03 = ni02.fma(nr23, nr02.fma(ni23, ni01.fma(ur13, nr01.fma(ui13, ui03))));

      FloatVector e0 =
          ni02.fma(ni02, nr02.mul(nr02)).fma(p2, ni01.fma(ni01, nr01.mul(nr01)).fma(p1, p0));
      e0 = ni03.fma(ni03, nr03.mul(nr03)).fma(p3, e0);
      FloatVector e1 =
          ni13.fma(ni13, nr13.mul(nr13)).fma(p3, ni12.fma(ni12, nr12.mul(nr12)).fma(p2, p1));
      FloatVector e2 = ni23.fma(ni23, nr23.mul(nr23)).fma(p3, p2);
      e0.intoArray(out.values(), out.at(1, i));
      e1.intoArray(out.values(), out.at(2, i));
      e2.intoArray(out.values(), out.at(3, i));
      p3.intoArray(out.values(), out.at(4, i));
      e0.mul(e1).mul(e2.mul(p3)).intoArray(out.values(), out.at(0, i));
    }
  }
}
