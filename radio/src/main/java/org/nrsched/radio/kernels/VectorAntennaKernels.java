package org.nrsched.radio.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.zero;
import static org.nrsched.radio.kernels.VectorKernels.ONE;
import static org.nrsched.radio.kernels.VectorKernels.ONE_BITS;
import static org.nrsched.radio.kernels.VectorKernels.SPECIES;
import static org.nrsched.radio.kernels.VectorKernels.WIDTH;

import jdk.incubator.vector.FloatVector;

/** {@link AntennaKernels} in the manner of {@link VectorKernels}. */
final class VectorAntennaKernels extends AntennaKernels {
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
