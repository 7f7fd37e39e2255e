package org.nrsched.radio.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.zero;
import static org.nrsched.radio.kernels.Band.COMPLEX_ROW;
import static org.nrsched.radio.kernels.Band.REAL_ROW;
import static org.nrsched.radio.kernels.Vectors.INDEX;
import static org.nrsched.radio.kernels.Vectors.ONE;
import static org.nrsched.radio.kernels.Vectors.ONE_BITS;
import static org.nrsched.radio.kernels.Vectors.SPECIES;
import static org.nrsched.radio.kernels.Vectors.WIDTH;

import jdk.incubator.vector.FloatVector;

/** {@link AntennaKernels} in the manner of {@link VectorKernels}. */
final class VectorAntennaKernels extends AntennaKernels {
  @Override
  public void dot(Band out, Band base, float sign, Band a, Band b) {
    FloatVector signs = broadcast(SPECIES, sign);
    for (int i = out.firstSample() & -WIDTH; i < out.endSample(); i += WIDTH) {
      FloatVector re = fromArray(SPECIES, base.values(), base.at(0, i));
      FloatVector im = fromArray(SPECIES, base.values(), base.at(0, i) + base.imaginary());
      for (int k = 0, p = a.at(0, i), q = b.at(0, i);
          k < a.rows();
          k++, p += a.stride(), q += b.stride()) {
        FloatVector xr = signs.mul(fromArray(SPECIES, a.values(), p));
        FloatVector xi = signs.mul(fromArray(SPECIES, a.values(), p + a.imaginary()));
        FloatVector yr = fromArray(SPECIES, b.values(), q);
        FloatVector yi = fromArray(SPECIES, b.values(), q + b.imaginary());
        re = xi.fma(yi, xr.fma(yr, re));
        im = xi.neg().fma(yr, xr.fma(yi, im));
      }
      im.intoArray(out.values(), out.at(0, i) + out.imaginary());
      re.intoArray(out.values(), out.at(0, i));
    }
  }

  @Override
  public void precode(Band out, Band channel, Band weights, int antennas) {
    if (antennas != 4) {
      super.precode(out, channel, weights, antennas);
      return;
    }
    for (int i = out.firstSample() & -WIDTH; i < out.endSample(); i += WIDTH) {
      for (int layer = 0; 4 * layer < out.rows(); layer++) {
        precodeToFour(out, channel, weights, layer, i);
      }
    }
  }

  private static void precodeToFour(Band out, Band h, Band w, int layer, int sample) {
    float[] x = w.values();
    float[] y = h.values();
    float[] z = out.values();
    int to = out.at(4 * layer, sample) & INDEX;
    int ports = h.rows() / 4;
    FloatVector re0 = zero(SPECIES);
    FloatVector im0 = zero(SPECIES);
    FloatVector re1 = zero(SPECIES);
    FloatVector im1 = zero(SPECIES);
    FloatVector re2 = zero(SPECIES);
    FloatVector im2 = zero(SPECIES);
    FloatVector re3 = zero(SPECIES);
    FloatVector im3 = zero(SPECIES);

    for (int p = w.at(layer * ports, sample), q = h.at(0, sample), end = q + h.rows() * COMPLEX_ROW;
        q < end;
        p += COMPLEX_ROW, q += 4 * COMPLEX_ROW) {
      FloatVector xr = fromArray(SPECIES, x, p & INDEX);
      FloatVector xi = fromArray(SPECIES, x, (p & INDEX) + REAL_ROW);
      FloatVector minusXi = xi.neg();
      int at = q & INDEX;
      FloatVector yr = fromArray(SPECIES, y, at);
      FloatVector yi = fromArray(SPECIES, y, at + REAL_ROW);
      re0 = xi.fma(yi, xr.fma(yr, re0));
      im0 = minusXi.fma(yr, xr.fma(yi, im0));
      yr = fromArray(SPECIES, y, at + 2 * REAL_ROW);
      yi = fromArray(SPECIES, y, at + 3 * REAL_ROW);
      re1 = xi.fma(yi, xr.fma(yr, re1));
      im1 = minusXi.fma(yr, xr.fma(yi, im1));
      yr = fromArray(SPECIES, y, at + 4 * REAL_ROW);
      yi = fromArray(SPECIES, y, at + 5 * REAL_ROW);
      re2 = xi.fma(yi, xr.fma(yr, re2));
      im2 = minusXi.fma(yr, xr.fma(yi, im2));
      yr = fromArray(SPECIES, y, at + 6 * REAL_ROW);
      yi = fromArray(SPECIES, y, at + 7 * REAL_ROW);
      re3 = xi.fma(yi, xr.fma(yr, re3));
      im3 = minusXi.fma(yr, xr.fma(yi, im3));
    }
    re0.intoArray(z, to);
    im0.intoArray(z, to + REAL_ROW);
    re1.intoArray(z, to + 2 * REAL_ROW);
    im1.intoArray(z, to + 3 * REAL_ROW);
    re2.intoArray(z, to + 4 * REAL_ROW);
    im2.intoArray(z, to + 5 * REAL_ROW);
    re3.intoArray(z, to + 6 * REAL_ROW);
    im3.intoArray(z, to + 7 * REAL_ROW);
  }

  @Override
  public void gram(Band out, Band channel, int antennas) {
    if (antennas != 4) {
      super.gram(out, channel, antennas);
      return;
    }
    for (int i = out.firstSample() & -WIDTH; i < out.endSample(); i += WIDTH) {
      for (int b = 0; 4 * b < channel.rows(); b++) {
        gramColumnOfFour(out, channel, b, i);
      }
    }
  }

  private static void gramColumnOfFour(Band out, Band h, int b, int sample) {
    float[] y = h.values();
    float[] z = out.values();
    int first = h.at(0, sample);
    int last = h.at(4 * b, sample) & INDEX;
    int to = out.at(Band.part(0, b), sample);
    FloatVector re0 = fromArray(SPECIES, y, last);
    FloatVector im0 = fromArray(SPECIES, y, last + REAL_ROW);
    FloatVector re1 = fromArray(SPECIES, y, last + 2 * REAL_ROW);
    FloatVector im1 = fromArray(SPECIES, y, last + 3 * REAL_ROW);
    FloatVector re2 = fromArray(SPECIES, y, last + 4 * REAL_ROW);
    FloatVector im2 = fromArray(SPECIES, y, last + 5 * REAL_ROW);
    FloatVector re3 = fromArray(SPECIES, y, last + 6 * REAL_ROW);
    FloatVector im3 = fromArray(SPECIES, y, last + 7 * REAL_ROW);

    for (int p = first; p < last; p += 4 * COMPLEX_ROW, to += COMPLEX_ROW) {
      int at = p & INDEX;
      FloatVector re = zero(SPECIES);
      FloatVector im = zero(SPECIES);
      FloatVector xr = fromArray(SPECIES, y, at);
      FloatVector xi = fromArray(SPECIES, y, at + REAL_ROW);
      re = xi.fma(im0, xr.fma(re0, re));
      im = xi.neg().fma(re0, xr.fma(im0, im));
      xr = fromArray(SPECIES, y, at + 2 * REAL_ROW);
      xi = fromArray(SPECIES, y, at + 3 * REAL_ROW);
      re = xi.fma(im1, xr.fma(re1, re));
      im = xi.neg().fma(re1, xr.fma(im1, im));
      xr = fromArray(SPECIES, y, at + 4 * REAL_ROW);
      xi = fromArray(SPECIES, y, at + 5 * REAL_ROW);
      re = xi.fma(im2, xr.fma(re2, re));
      im = xi.neg().fma(re2, xr.fma(im2, im));
      xr = fromArray(SPECIES, y, at + 6 * REAL_ROW);
      xi = fromArray(SPECIES, y, at + 7 * REAL_ROW);
      re = xi.fma(im3, xr.fma(re3, re));
      im = xi.neg().fma(re3, xr.fma(im3, im));

      re.intoArray(z, to);
      im.intoArray(z, to + REAL_ROW);
    }
    FloatVector power = im1.fma(im1, re1.fma(re1, im0.fma(im0, re0.mul(re0))));
    im3.fma(im3, re3.fma(re3, im2.fma(im2, re2.fma(re2, power)))).intoArray(z, to);
  }

  @Override
  public void addCovariance(Band sum, Band channel, Band weights, int antennas, Scratch memory) {
    if (antennas != 4) {
      super.addCovariance(sum, channel, weights, antennas, memory);
      return;
    }
    for (int i = sum.firstSample() & -WIDTH; i < sum.endSample(); i += WIDTH) {
      for (int layer = 0; layer * channel.rows() < 4 * weights.rows(); layer++) {
        addCovarianceOfFour(sum, channel, weights, layer, i);
      }
    }
  }

  /** The received layer stays in registers. */
  private static void addCovarianceOfFour(Band sum, Band h, Band w, int layer, int sample) {
    float[] x = w.values();
    float[] y = h.values();
    float[] z = sum.values();
    int to = sum.at(0, sample) & INDEX;
    int ports = h.rows() / 4;
    FloatVector re0 = zero(SPECIES);
    FloatVector im0 = zero(SPECIES);
    FloatVector re1 = zero(SPECIES);
    FloatVector im1 = zero(SPECIES);
    FloatVector re2 = zero(SPECIES);
    FloatVector im2 = zero(SPECIES);
    FloatVector re3 = zero(SPECIES);
    FloatVector im3 = zero(SPECIES);

    for (int p = w.at(layer * ports, sample), q = h.at(0, sample), end = q + h.rows() * COMPLEX_ROW;
        q < end;
        p += COMPLEX_ROW, q += 4 * COMPLEX_ROW) {
      FloatVector xr = fromArray(SPECIES, x, p & INDEX);
      FloatVector xi = fromArray(SPECIES, x, (p & INDEX) + REAL_ROW);
      FloatVector minusXi = xi.neg();
      int at = q & INDEX;
      FloatVector yr = fromArray(SPECIES, y, at);
      FloatVector yi = fromArray(SPECIES, y, at + REAL_ROW);
      re0 = xi.fma(yi, xr.fma(yr, re0));
      im0 = minusXi.fma(yr, xr.fma(yi, im0));
      yr = fromArray(SPECIES, y, at + 2 * REAL_ROW);
      yi = fromArray(SPECIES, y, at + 3 * REAL_ROW);
      re1 = xi.fma(yi, xr.fma(yr, re1));
      im1 = minusXi.fma(yr, xr.fma(yi, im1));
      yr = fromArray(SPECIES, y, at + 4 * REAL_ROW);
      yi = fromArray(SPECIES, y, at + 5 * REAL_ROW);
      re2 = xi.fma(yi, xr.fma(yr, re2));
      im2 = minusXi.fma(yr, xr.fma(yi, im2));
      yr = fromArray(SPECIES, y, at + 6 * REAL_ROW);
      yi = fromArray(SPECIES, y, at + 7 * REAL_ROW);
      re3 = xi.fma(yi, xr.fma(yr, re3));
      im3 = minusXi.fma(yr, xr.fma(yi, im3));
    }
    im0.fma(im0, re0.fma(re0, fromArray(SPECIES, z, to))).intoArray(z, to);
    im1.fma(im0, re1.fma(re0, fromArray(SPECIES, z, to + REAL_ROW))).intoArray(z, to + REAL_ROW);
    im1.neg()
        .fma(re0, re1.fma(im0, fromArray(SPECIES, z, to + 2 * REAL_ROW)))
        .intoArray(z, to + 2 * REAL_ROW);
    im1.fma(im1, re1.fma(re1, fromArray(SPECIES, z, to + 3 * REAL_ROW)))
        .intoArray(z, to + 3 * REAL_ROW);
    im2.fma(im0, re2.fma(re0, fromArray(SPECIES, z, to + 4 * REAL_ROW)))
        .intoArray(z, to + 4 * REAL_ROW);
    im2.neg()
        .fma(re0, re2.fma(im0, fromArray(SPECIES, z, to + 5 * REAL_ROW)))
        .intoArray(z, to + 5 * REAL_ROW);
    im2.fma(im1, re2.fma(re1, fromArray(SPECIES, z, to + 6 * REAL_ROW)))
        .intoArray(z, to + 6 * REAL_ROW);
    im2.neg()
        .fma(re1, re2.fma(im1, fromArray(SPECIES, z, to + 7 * REAL_ROW)))
        .intoArray(z, to + 7 * REAL_ROW);
    im2.fma(im2, re2.fma(re2, fromArray(SPECIES, z, to + 8 * REAL_ROW)))
        .intoArray(z, to + 8 * REAL_ROW);
    im3.fma(im0, re3.fma(re0, fromArray(SPECIES, z, to + 9 * REAL_ROW)))
        .intoArray(z, to + 9 * REAL_ROW);
    im3.neg()
        .fma(re0, re3.fma(im0, fromArray(SPECIES, z, to + 10 * REAL_ROW)))
        .intoArray(z, to + 10 * REAL_ROW);
    im3.fma(im1, re3.fma(re1, fromArray(SPECIES, z, to + 11 * REAL_ROW)))
        .intoArray(z, to + 11 * REAL_ROW);
    im3.neg()
        .fma(re1, re3.fma(im1, fromArray(SPECIES, z, to + 12 * REAL_ROW)))
        .intoArray(z, to + 12 * REAL_ROW);
    im3.fma(im2, re3.fma(re2, fromArray(SPECIES, z, to + 13 * REAL_ROW)))
        .intoArray(z, to + 13 * REAL_ROW);
    im3.neg()
        .fma(re2, re3.fma(im2, fromArray(SPECIES, z, to + 14 * REAL_ROW)))
        .intoArray(z, to + 14 * REAL_ROW);
    im3.fma(im3, re3.fma(re3, fromArray(SPECIES, z, to + 15 * REAL_ROW)))
        .intoArray(z, to + 15 * REAL_ROW);
  }

  @Override
  public void divideByRoot(Band rows, Band pivot) {
    float[] values = rows.values();
    for (int i = rows.firstSample() & -WIDTH; i < rows.endSample(); i += WIDTH) {
      FloatVector scale =
          ONE.div(
              fromArray(SPECIES, pivot.values(), pivot.at(0, i))
                  .reinterpretAsInts()
                  .max(ONE_BITS)
                  .reinterpretAsFloats()
                  .sqrt());
      for (int row = 0, at = rows.at(0, i); row < rows.rows(); row++, at += rows.stride()) {
        fromArray(SPECIES, values, at).mul(scale).intoArray(values, at);
        fromArray(SPECIES, values, at + rows.imaginary())
            .mul(scale)
            .intoArray(values, at + rows.imaginary());
      }
    }
  }
}
