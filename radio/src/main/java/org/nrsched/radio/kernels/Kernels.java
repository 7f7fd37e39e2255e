package org.nrsched.radio.kernels;

import static java.lang.Math.fma;

/**
 * The loops that take the time, one lane at a time. No lane depends on another, and the order of
 * the operations is part of each one's definition. So a subclass gives the same bits at any vector
 * width.
 */
public class Kernels {

  /** Rows of zeros, as many and as long as any. */
  public static final Matrix ZEROS = new Matrix(new float[4096], 0, 0, 0, Integer.MAX_VALUE, 4096);

  /** The Taylor series of 2^x, from the fifth power down. */
  static final float[] POWERS_OF_TWO = {
    1.3333558e-3f, 9.618129e-3f, 5.550411e-2f, 0.2402265f, 0.6931472f
  };

  /** Adding this rounds a float to a whole number, which is then in its last bits. */
  static final float ROUNDING = 0x1.8p23f;

  /** The Taylor series of cos(πx) and of sin(πx)/x in x², from the highest power down. */
  static final float[] COSINE = {-0.02580689f, 0.23533063f, -1.3352628f, 4.058712f, -4.934802f, 1};

  static final float[] SINE = {
    -0.007370431f, 0.082145885f, -0.5992645f, 2.5501640f, -5.1677127f, 3.1415927f
  };

  static final float MOST_HALVINGS = 60;
  static final float LEAST_SINR = 1e-12f;

  /** Returns the quickest ones for the work that is expected. */
  public static Kernels fastest() {
    return VectorModule.kernels();
  }

  /** Tells of work to come, in samples of a 4×4 channel. */
  public static void expect(long lanes) {
    VectorModule.expect(lanes);
  }

  /** out = a·b, for complex matrices. */
  public void multiply(Matrix out, Matrix a, Matrix b) {
    float[] x = a.values();
    float[] y = b.values();
    float[] z = out.values();
    int terms = b.rows();
    int step = b.stride();
    int xImaginary = a.imaginary();
    int yImaginary = b.imaginary();
    for (int row = 0; row < out.rows(); row++) {
      // Two lanes at a time hide each other's latency. The second may be padding.
      for (int i = 0; i < out.columns(); i += 2) {
        float re0 = 0;
        float im0 = 0;
        float re1 = 0;
        float im1 = 0;
        for (int p = a.at(row, 0), end = p + terms, q = b.at(0, i); p < end; p++, q += step) {
          float xr = x[p];
          float xi = x[p + xImaginary];
          float yr = y[q];
          float yi = y[q + yImaginary];
          re0 = fma(xi, -yi, fma(xr, yr, re0));
          im0 = fma(xi, yr, fma(xr, yi, im0));
          yr = y[q + 1];
          yi = y[q + 1 + yImaginary];
          re1 = fma(xi, -yi, fma(xr, yr, re1));
          im1 = fma(xi, yr, fma(xr, yi, im1));
        }
        int to = out.at(row, i);
        z[to] = re0;
        z[to + 1] = re1;
        z[to + out.imaginary()] = im0;
        z[to + 1 + out.imaginary()] = im1;
      }
    }
  }

  /**
   * In each lane, out is the rows of a times amplitude·e^(j·angle·time), to 2e-6. The angles count
   * as in {@link Phasors}, and have room for a whole last vector.
   */
  public void turn(Matrix out, Matrix a, int[] angles, int time, float amplitude) {
    float[] c = COSINE;
    float[] s = SINE;
    for (int i = 0; i < out.columns(); i++) {
      // The angle in turns, from −1/2 to 1/2. The series give half of it, which is then doubled.
      float x =
          Float.intBitsToFloat((angles[i] * time + Integer.MIN_VALUE) >>> 9 | 0x3f800000) - 1.5f;
      float y = x * x;
      float cos = fma(fma(fma(fma(fma(c[0], y, c[1]), y, c[2]), y, c[3]), y, c[4]), y, c[5]);
      float sin = fma(fma(fma(fma(fma(s[0], y, s[1]), y, s[2]), y, s[3]), y, s[4]), y, s[5]) * x;
      float re = (cos - sin) * (cos + sin) * amplitude;
      float im = cos * sin * (2 * amplitude);
      for (int row = 0; row < a.rows(); row++) {
        out.set(
            row,
            i,
            fma(a.im(row, i), -im, a.re(row, i) * re),
            fma(a.im(row, i), re, a.re(row, i) * im));
      }
    }
  }

  /** out = a·b, for real matrices. */
  public void multiplyReal(Matrix out, Matrix a, Matrix b) {
    float[] y = b.values();
    float[] z = out.values();
    int lanes = out.columns();
    out.fill(0);
    for (int row = 0; row < out.rows(); row++) {
      int to = out.at(row, 0);
      for (int k = 0; k < b.rows(); k++) {
        float x = a.re(row, k);
        int from = b.at(k, 0);
        for (int i = 0; i < lanes && x != 0; i++) {
          z[to + i] = fma(x, y[from + i], z[to + i]);
        }
      }
    }
  }

  /** out's row i is {@code scales[i]} times the real row {@code rows[i]} of a. */
  public void scaleRows(Matrix out, Matrix a, int[] rows, float[] scales) {
    float[] x = a.values();
    float[] z = out.values();
    for (int row = 0; row < rows.length; row++) {
      float scale = scales[row];
      for (int from = a.at(rows[row], 0), to = out.at(row, 0), end = to + out.columns();
          to < end; ) {
        z[to++] = x[from++] * scale;
      }
    }
  }

  /**
   * In each lane, out = base + sign·Σ conj(a)·b over the rows. If out's parts coincide, it gets the
   * real one.
   */
  public void dot(Matrix out, Matrix base, float sign, Matrix a, Matrix b) {
    float[] x = a.values();
    float[] y = b.values();
    int terms = a.rows();
    for (int i = 0; i < out.columns(); i++) {
      float re = 0;
      float im = 0;
      for (int k = 0, p = a.offset() + i, q = b.offset() + i;
          k < terms;
          k++, p += a.stride(), q += b.stride()) {
        float xr = x[p];
        float xi = x[p + a.imaginary()];
        float yr = y[q];
        float yi = y[q + b.imaginary()];
        re = fma(xi, yi, fma(xr, yr, re));
        im = fma(-xi, yr, fma(xr, yi, im));
      }
      re = fma(re, sign, base.re(0, i));
      out.values()[out.offset() + out.imaginary() + i] = fma(im, sign, base.im(0, i));
      out.values()[out.offset() + i] = re;
    }
  }

  /**
   * In each lane, out = H·W. Rows of H and out are stream·antennas + antenna; {@code weights} has
   * conj(W) in layer·ports + port.
   */
  public void precode(Matrix out, Matrix channel, Matrix weights, int antennas) {
    int ports = channel.rows() / antennas;
    for (int row = 0; row < out.rows(); row++) {
      dot(
          out.row(row),
          ZEROS,
          1,
          weights.rows(row / antennas * ports, ports),
          channel.everyNthRow(antennas, row % antennas, ports));
    }
  }

  /**
   * In each lane, adds Σ conj(x_a)·x_b to each {@link Matrix#entry} of base. x has the first term
   * of each sum; the others lie {@code step} apart.
   */
  public void gram(Matrix out, Matrix base, Matrix x, int terms, int step) {
    for (int b = 0; b < x.rows(); b++) {
      for (int a = 0; a <= b; a++) {
        dot(
            out.entry(a, b),
            base.entry(a, b),
            1,
            x.row(a).repeated(terms, step),
            x.row(b).repeated(terms, step));
      }
    }
  }

  /**
   * In each lane, out is the least of some positive rows, with that row's number, 0 to 3, in its
   * last two bits.
   */
  public void least(Matrix out, Matrix rows) {
    for (int i = 0; i < out.columns(); i++) {
      int least = Integer.MAX_VALUE;
      for (int row = 0; row < rows.rows(); row++) {
        least = Math.min(least, (Float.floatToRawIntBits(rows.re(row, i)) & ~3) | row);
      }
      out.values()[out.at(0, i)] = Float.intBitsToFloat(least);
    }
  }

  /**
   * In each lane, out's row r is one of the r-th group of rows: the one that the last two bits of
   * {@code tags} name.
   */
  public void pick(Matrix out, Matrix groups, Matrix tags) {
    int size = groups.rows() / out.rows();
    for (int row = 0; row < out.rows(); row++) {
      for (int i = 0; i < out.columns(); i++) {
        out.set(row, i, groups.re(row * size + (Float.floatToRawIntBits(tags.re(0, i)) & 3), i));
      }
    }
  }

  /** Turns squared errors into SINRs γ, and those into γ² / (noise + leak·γ + distortion·γ²). */
  public void sinrs(Matrix errors, float noise, float leak, float distortion) {
    float[] values = errors.values();
    for (int i = errors.offset(); i < errors.offset() + errors.columns(); i++) {
      float known = Math.max(1 / values[i] - 1, LEAST_SINR);
      values[i] = known * known / fma(fma(known, distortion, leak), known, noise);
    }
  }

  /** In each lane, out's bits are the highest step that the rows meet, or 0. */
  public void highestStep(Matrix out, Matrix sinrs, EesmSteps steps) {
    for (int i = 0; i < out.columns(); i++) {
      float sum = 0;
      for (int row = 0; row < sinrs.rows(); row++) {
        sum += sinrs.re(row, i);
      }
      int step = steps.highestForMean(sum / sinrs.rows());
      for (; step > 0; step--) {
        float decays = 0;
        for (int row = 0; row < sinrs.rows(); row++) {
          decays += halved(sinrs.re(row, i) * steps.halvings()[step]);
        }
        if (decays <= sinrs.rows() * steps.mostDecay()[step]) {
          break;
        }
      }
      out.values()[out.at(0, i)] = Float.intBitsToFloat(step);
    }
  }

  /** Returns 2^−x to 4e-6 of itself, for x from 0. */
  public static float halved(float times) {
    float x = times < MOST_HALVINGS ? times : MOST_HALVINGS;
    float whole = x + ROUNDING;
    float rest = (whole - ROUNDING) - x;
    float[] c = POWERS_OF_TWO;
    float power =
        fma(fma(fma(fma(fma(c[0], rest, c[1]), rest, c[2]), rest, c[3]), rest, c[4]), rest, 1);
    return Float.intBitsToFloat(
        Float.floatToRawIntBits(power) - (Float.floatToRawIntBits(whole) << 23));
  }

  /** In each lane, divides complex rows by the root of a real pivot, which counts as at least 1. */
  public void divideByRoot(Matrix rows, Matrix pivot) {
    for (int i = 0; i < rows.columns(); i++) {
      float scale = 1 / (float) Math.sqrt(Math.max(pivot.re(0, i), 1));
      for (int row = 0; row < rows.rows(); row++) {
        rows.set(row, i, rows.re(row, i) * scale, rows.im(row, i) * scale);
      }
    }
  }

  /** Row 0 of out is 1 / (1 + G). */
  public void errorOfOne(Matrix out, Matrix gram) {
    for (int i = 0; i < out.columns(); i++) {
      out.set(0, i, 1 / Math.max(gram.re(0, i) + 1, 1));
    }
  }

  /**
   * Rows 1 and 2 of out are the diagonal of (I + G)⁻¹, and row 0 their product. G is kept by {@link
   * Matrix#part}.
   */
  public void errorsOfTwo(Matrix out, Matrix gram) {
    for (int i = 0; i < out.columns(); i++) {
      float a = gram.re(0, i) + 1;
      float d = gram.re(3, i) + 1;
      float offDiagonal = fma(gram.re(2, i), gram.re(2, i), gram.re(1, i) * gram.re(1, i));
      float inverse = 1 / Math.max(fma(a, d, -offDiagonal), Math.max(a + d - 1, 1));
      out.set(1, i, d * inverse);
      out.set(2, i, a * inverse);
      out.set(0, i, (d * inverse) * (a * inverse));
    }
  }

  /** The same for three layers, in rows 1 to 3. It factors I + G = Uᴴ·D·U, and inverts U into N. */
  public void errorsOfThree(Matrix out, Matrix gram) {
    for (int i = 0; i < out.columns(); i++) {
      float r01 = gram.re(1, i);
      float i01 = gram.re(2, i);
      float r02 = gram.re(4, i);
      float i02 = gram.re(5, i);
      float p0 = 1 / Math.max(gram.re(0, i) + 1, 1);
      float nr01 = r01 * -p0;
      float ni01 = i01 * -p0;
      float ur02 = r02 * -p0;
      float ui02 = i02 * -p0;

      float p1 = 1 / Math.max(fma(ni01, i01, fma(nr01, r01, gram.re(3, i) + 1)), 1);
      float r12 = fma(ni01, i02, fma(nr01, r02, gram.re(6, i)));
      float i12 = fma(-ni01, r02, fma(nr01, i02, gram.re(7, i)));
      float nr12 = r12 * -p1;
      float ni12 = i12 * -p1;

      float d2 = fma(ni12, i12, fma(nr12, r12, fma(ui02, i02, fma(ur02, r02, gram.re(8, i) + 1))));
      float p2 = 1 / Math.max(d2, 1);
      float nr02 = fma(-ni01, ni12, fma(nr01, nr12, ur02));
      float ni02 = fma(ni01, nr12, fma(nr01, ni12, ui02));

      float e0 = fma(fma(ni02, ni02, nr02 * nr02), p2, fma(fma(ni01, ni01, nr01 * nr01), p1, p0));
      float e1 = fma(fma(ni12, ni12, nr12 * nr12), p2, p1);
      out.set(1, i, e0);
      out.set(2, i, e1);
      out.set(3, i, p2);
      out.set(0, i, (e0 * e1) * p2);
    }
  }

  /** The same for four layers, in rows 1 to 4. */
  public void errorsOfFour(Matrix out, Matrix gram) {
    for (int i = 0; i < out.columns(); i++) {
      float r01 = gram.re(1, i);
      float i01 = gram.re(2, i);
      float r02 = gram.re(4, i);
      float i02 = gram.re(5, i);
      float r03 = gram.re(9, i);
      float i03 = gram.re(10, i);
      float p0 = 1 / Math.max(gram.re(0, i) + 1, 1);
      float nr01 = r01 * -p0;
      float ni01 = i01 * -p0;
      float ur02 = r02 * -p0;
      float ui02 = i02 * -p0;
      float ur03 = r03 * -p0;
      float ui03 = i03 * -p0;

      float p1 = 1 / Math.max(fma(ni01, i01, fma(nr01, r01, gram.re(3, i) + 1)), 1);
      float r12 = fma(ni01, i02, fma(nr01, r02, gram.re(6, i)));
      float i12 = fma(-ni01, r02, fma(nr01, i02, gram.re(7, i)));
      float r13 = fma(ni01, i03, fma(nr01, r03, gram.re(11, i)));
      float i13 = fma(-ni01, r03, fma(nr01, i03, gram.re(12, i)));
      float nr12 = r12 * -p1;
      float ni12 = i12 * -p1;
      float ur13 = r13 * -p1;
      float ui13 = i13 * -p1;

      float p2 =
          1
              / Math.max(
                  fma(ni12, i12, fma(nr12, r12, fma(ui02, i02, fma(ur02, r02, gram.re(8, i) + 1)))),
                  1);
      float r23 = fma(ni12, i13, fma(nr12, r13, fma(ui02, i03, fma(ur02, r03, gram.re(13, i)))));
      float i23 = fma(-ni12, r13, fma(nr12, i13, fma(-ui02, r03, fma(ur02, i03, gram.re(14, i)))));
      float nr23 = r23 * -p2;
      float ni23 = i23 * -p2;

      float d3 = fma(ui13, i13, fma(ur13, r13, fma(ui03, i03, fma(ur03, r03, gram.re(15, i) + 1))));
      float p3 = 1 / Math.max(fma(ni23, i23, fma(nr23, r23, d3)), 1);

      float nr02 = fma(-ni01, ni12, fma(nr01, nr12, ur02));
      float ni02 = fma(ni01, nr12, fma(nr01, ni12, ui02));
      float nr13 = fma(-ni12, ni23, fma(nr12, nr23, ur13));
      float ni13 = fma(ni12, nr23, fma(nr12, ni23, ui13));
      float nr03 = fma(-ni02, ni23, fma(nr02, nr23, fma(-ni01, ui13, fma(nr01, ur13, ur03))));
      float ni03 = fma(ni02, nr23, fma(nr02, ni23, fma(ni01, ur13, fma(nr01, ui13, ui03))));

      float e0 = fma(fma(ni02, ni02, nr02 * nr02), p2, fma(fma(ni01, ni01, nr01 * nr01), p1, p0));
      e0 = fma(fma(ni03, ni03, nr03 * nr03), p3, e0);
      float e1 = fma(fma(ni13, ni13, nr13 * nr13), p3, fma(fma(ni12, ni12, nr12 * nr12), p2, p1));
      float e2 = fma(fma(ni23, ni23, nr23 * nr23), p3, p2);
      out.set(1, i, e0);
      out.set(2, i, e1);
      out.set(3, i, e2);
      out.set(4, i, p3);
      out.set(0, i, (e0 * e1) * (e2 * p3));
    }
  }
}
