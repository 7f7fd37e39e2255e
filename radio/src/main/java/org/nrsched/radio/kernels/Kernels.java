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

  private static final MmseKernels MMSE = new MmseKernels();
  private static final BeamKernels BEAMS = new BeamKernels();

  /** Returns the quickest ones for the work that is expected. */
  public static Kernels fastest() {
    return VectorModule.kernels();
  }

  /** Tells of work to come, in samples of a 4×4 channel. */
  public static void expect(long lanes) {
    VectorModule.expect(lanes);
  }

  public MmseKernels mmse() {
    return MMSE;
  }

  public BeamKernels beams() {
    return BEAMS;
  }

  /** out = a·b, for complex matrices. */
  public final void multiply(Matrix out, Matrix a, Matrix b) {
    multiply(out, a, a.stride(), 1, b);
  }

  /** out = aᵀ·b, for complex matrices. */
  public final void multiplyTransposed(Matrix out, Matrix a, Matrix b) {
    multiply(out, a, 1, a.stride(), b);
  }

  /** The steps lead through a from one row of out to the next, and from one term to the next. */
  void multiply(Matrix out, Matrix a, int rowStep, int termStep, Matrix b) {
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
        for (int k = 0, p = a.offset() + row * rowStep, q = b.at(0, i);
            k < terms;
            k++, p += termStep, q += step) {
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
   * In each lane, out = HᴴH, kept by {@link Matrix#part}. The rows of H are stream·antennas +
   * antenna.
   */
  public void gram(Matrix out, Matrix channel, int antennas) {
    addProducts(
        out,
        ZEROS,
        channel.everyNthRow(antennas, 0, channel.rows() / antennas),
        antennas,
        channel.stride());
  }

  /**
   * In each lane, adds the conjugate of (H·W)·(H·W)ᴴ to a sum that is kept by {@link Matrix#part}.
   * It takes H and W as {@link #precode} does.
   */
  public void addCovariance(
      Matrix sum, Matrix channel, Matrix weights, int antennas, Scratch memory) {
    int layers = weights.rows() * antennas / channel.rows();
    Matrix heard = memory.complex(layers * antennas, channel.columns());
    precode(heard, channel, weights, antennas);
    addProducts(
        sum, sum, heard.rows(0, antennas).swappedParts(), layers, antennas * heard.stride());
  }

  /**
   * Adds Σ conj(x_a)·x_b to each entry of base. x has the first term of each sum; the others lie
   * {@code step} apart.
   */
  private void addProducts(Matrix out, Matrix base, Matrix x, int terms, int step) {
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

  /**
   * Turns squared errors, of which {@code whole} means no signal, into SINRs γ, and those into γ² /
   * (noise + leak·γ + distortion·γ²).
   */
  public void sinrs(Matrix errors, float whole, float noise, float leak, float distortion) {
    float[] values = errors.values();
    for (int i = errors.offset(); i < errors.offset() + errors.columns(); i++) {
      float known = Math.max(whole / values[i] - 1, LEAST_SINR);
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
}
