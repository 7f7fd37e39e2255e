package org.nrsched.radio.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.zero;

import jdk.incubator.vector.FloatVector;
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
  private static final int WIDTH = SPECIES.length();
  private static final FloatVector ONE = broadcast(SPECIES, 1f);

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
  public void multiplyReal(Matrix out, Matrix a, Matrix b) {
    for (int row = 0; row < out.rows(); row += 4) {
      for (int i = 0; i < out.columns(); i += WIDTH) {
        multiplyRealRows(out, a, b, row, i);
      }
    }
  }

  /** Works on four rows. Past the last one, it repeats that. */
  private static void multiplyRealRows(Matrix out, Matrix a, Matrix b, int row, int lane) {
    float[] x = a.values();
    int last = out.rows() - 1;
    int at0 = a.at(row, 0);
    int at1 = a.at(Math.min(row + 1, last), 0);
    int at2 = a.at(Math.min(row + 2, last), 0);
    int at3 = a.at(Math.min(row + 3, last), 0);
    FloatVector sum0 = zero(SPECIES);
    FloatVector sum1 = zero(SPECIES);
    FloatVector sum2 = zero(SPECIES);
    FloatVector sum3 = zero(SPECIES);

    for (int k = 0, q = b.at(0, lane); k < b.rows(); k++, q += b.stride()) {
      FloatVector y = fromArray(SPECIES, b.values(), q);
      sum0 = broadcast(SPECIES, x[at0 + k]).fma(y, sum0);
      sum1 = broadcast(SPECIES, x[at1 + k]).fma(y, sum1);
      sum2 = broadcast(SPECIES, x[at2 + k]).fma(y, sum2);
      sum3 = broadcast(SPECIES, x[at3 + k]).fma(y, sum3);
    }
    sum0.intoArray(out.values(), out.at(row, lane));
    sum1.intoArray(out.values(), out.at(Math.min(row + 1, last), lane));
    sum2.intoArray(out.values(), out.at(Math.min(row + 2, last), lane));
    sum3.intoArray(out.values(), out.at(Math.min(row + 3, last), lane));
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
          ONE.div(fromArray(SPECIES, pivot.values(), pivot.offset() + i).max(ONE).sqrt());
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
      ONE.div(fromArray(SPECIES, gram.values(), gram.offset() + i).add(ONE).max(ONE))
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
      FloatVector inverse =
          ONE.div(a.fma(d, im.fma(im, re.mul(re)).neg()).max(a.add(d).sub(ONE).max(ONE)));
      FloatVector first = d.mul(inverse);
      FloatVector second = a.mul(inverse);
      first.intoArray(out.values(), out.at(1, i));
      second.intoArray(out.values(), out.at(2, i));
      first.mul(second).intoArray(out.values(), out.at(0, i));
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
      FloatVector p0 = ONE.div(fromArray(SPECIES, g, at).add(ONE).max(ONE));
      FloatVector nr01 = r01.mul(p0.neg());
      FloatVector ni01 = i01.mul(p0.neg());
      FloatVector ur02 = r02.mul(p0.neg());
      FloatVector ui02 = i02.mul(p0.neg());
      FloatVector ur03 = r03.mul(p0.neg());
      FloatVector ui03 = i03.mul(p0.neg());

      FloatVector p1 =
          ONE.div(
              ni01.fma(i01, nr01.fma(r01, fromArray(SPECIES, g, at + 3 * step).add(ONE))).max(ONE));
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
                  .max(ONE));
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
      FloatVector p3 = ONE.div(ni23.fma(i23, nr23.fma(r23, d3)).max(ONE));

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
