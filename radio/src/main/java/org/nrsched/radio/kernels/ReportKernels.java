package org.nrsched.radio.kernels;

import static java.lang.Math.fma;

/** The steps from each co-phase's MSE to a CQI, by the rules of {@link Kernels}. */
public class ReportKernels {
  /** The Taylor series of 2^x, from the fifth power down. */
  static final float[] POWERS_OF_TWO = {
    1.3333558e-3f, 9.618129e-3f, 5.550411e-2f, 0.2402265f, 0.6931472f
  };

  /** Adding this rounds a float to a whole number, which is then in its last bits. */
  static final float ROUNDING = 0x1.8p23f;

  public static final double LN_2 = Math.log(2);

  static final float MOST_HALVINGS = 60;

  static final float LEAST_SINR = 1e-12f;

  /** (log₂(1 + m) − m) / (m − m²) from the fourth power down, fitted for m from 0 to 1. */
  static final float[] LOGARITHM = {0.0258411f, -0.0959558f, 0.181948f, -0.2756f, 0.442545f};

  static final int MANTISSA = (1 << 23) - 1;

  /**
   * A float's bits are nearly its logarithm. With this many low bits dropped, their sum over any
   * band fits an int.
   */
  static final int DROPPED_BITS = 8;

  /** Twice the bits of 1.0, less the half that rounds the dropped bits. */
  static final int TWO_ONES = 2 * Float.floatToRawIntBits(1) - (1 << (DROPPED_BITS - 1));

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
   * Returns the sum over the lanes of the natural logarithm of the least row, each to 2e-5. The
   * rows must be between 0 and 2.
   */
  public final double sumOfLeastLogs(Matrix rows) {
    return LN_2 * sumOfLeastBits(rows) / (1 << (23 - DROPPED_BITS));
  }

  /**
   * Lanes a tile apart multiply their mantissas, and take one logarithm. Whole numbers then add up
   * to the same in any order.
   */
  int sumOfLeastBits(Matrix rows) {
    float[] c = LOGARITHM;
    int one = Float.floatToRawIntBits(1);
    int sum = 0;
    for (int lane = 0; lane < Matrix.LANES; lane++) {
      float product = 1;
      for (int i = lane; i < rows.columns(); i += Matrix.LANES) {
        int least = Integer.MAX_VALUE;
        for (int row = 0; row < rows.rows(); row++) {
          least = Math.min(least, Float.floatToRawIntBits(rows.re(row, i)));
        }
        sum += ((least - one) & ~MANTISSA) >> DROPPED_BITS;
        product *= Float.intBitsToFloat((least & MANTISSA) | one);
      }
      int bits = Float.floatToRawIntBits(product);
      float m = Float.intBitsToFloat((bits & MANTISSA) | one) - 1;
      float series = fma(fma(fma(fma(c[0], m, c[1]), m, c[2]), m, c[3]), m, c[4]);
      sum += (bits + Float.floatToRawIntBits(fma(m - m * m, series, 1)) - TWO_ONES) >> DROPPED_BITS;
    }
    return sum;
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
   * Finds the ideal SINR γ = maxMse / mse − 1, and writes the impaired SINR γ² / (noise + leak·γ +
   * distortion·γ²).
   */
  public void sinrs(
      Matrix out, Matrix mse, float maxMse, float noise, float leak, float distortion) {
    for (int row = 0; row < out.rows(); row++) {
      for (int i = 0; i < out.columns(); i++) {
        float ideal = Math.max(maxMse / mse.re(row, i) - 1, LEAST_SINR);
        out.set(row, i, ideal * ideal / fma(fma(ideal, distortion, leak), ideal, noise));
      }
    }
  }

  /** Returns the greatest sum that some positive rows have in any lane. */
  public float greatestSum(Matrix rows) {
    float greatest = 0;
    for (int i = 0; i < rows.columns(); i++) {
      float sum = 0;
      for (int row = 0; row < rows.rows(); row++) {
        sum += rows.re(row, i);
      }
      greatest = Math.max(greatest, sum);
    }
    return greatest;
  }

  /** In each lane, out is the EESM's sum over the SINRs γ of 2^(−(γ − base)·halvings). */
  public void decays(Matrix out, Matrix sinrs, float base, float halvings) {
    for (int i = 0; i < sinrs.columns(); i++) {
      float sum = 0;
      for (int row = 0; row < sinrs.rows(); row++) {
        sum += halved((sinrs.re(row, i) - base) * halvings);
      }
      out.set(0, i, sum);
    }
  }

  /**
   * Raises the mark of each lane whose value is within a limit, and returns whether every lane now
   * has one above 0. The marks have room for a whole last vector.
   */
  public boolean mark(int[] marks, Matrix values, float limit, int mark) {
    boolean all = true;
    for (int i = 0; i < values.columns(); i++) {
      marks[i] = Math.max(marks[i], values.re(0, i) <= limit ? mark : 0);
      all &= marks[i] > 0;
    }
    return all;
  }

  /** Returns 2^−times with a relative error under 4e-6, for times ≥ 0. */
  static float halved(float times) {
    float x = times < MOST_HALVINGS ? times : MOST_HALVINGS;
    float whole = x + ROUNDING;
    float rest = (whole - ROUNDING) - x;
    float[] c = POWERS_OF_TWO;
    float power =
        fma(fma(fma(fma(fma(c[0], rest, c[1]), rest, c[2]), rest, c[3]), rest, c[4]), rest, 1);
    return Float.intBitsToFloat(
        Float.floatToRawIntBits(power) - (Float.floatToRawIntBits(whole) << 23));
  }
}
