package org.nrsched.radio.kernels;

/**
 * Element-wise loops over the first {@code n} values of flat arrays. Each is kept small, with one
 * index and no reduction: that is what JDK 17 vectorises, and it gives the same bits at any width.
 */
public final class Lanes {
  private static final int TERMS_PER_PASS = 4;

  private Lanes() {}

  /** A sum needs an even number of terms. */
  static int padded(int terms) {
    return terms + terms % 2;
  }

  /** out = Σ weights[k]·rows[k], over all the weights. */
  static void combine(float[] out, float[][] rows, float[] weights, int n) {
    for (int k = 0; k < weights.length; k += TERMS_PER_PASS) {
      float[] a = rows[k];
      float[] b = rows[k + 1];
      float wa = weights[k];
      float wb = weights[k + 1];
      if (k + 2 == weights.length) {
        if (k == 0) {
          for (int i = 0; i < n; i++) {
            out[i] = wa * a[i] + wb * b[i];
          }
        } else {
          for (int i = 0; i < n; i++) {
            out[i] += wa * a[i] + wb * b[i];
          }
        }
        return;
      }
      float[] c = rows[k + 2];
      float[] d = rows[k + 3];
      float wc = weights[k + 2];
      float wd = weights[k + 3];
      if (k == 0) {
        for (int i = 0; i < n; i++) {
          out[i] = (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
      } else {
        for (int i = 0; i < n; i++) {
          out[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
      }
    }
  }

  /** out = base + p·a·b + q·c·d, which is either part of a complex multiply-add. */
  static void addProducts(
      float[] out,
      float[] base,
      float p,
      float[] a,
      float[] b,
      float q,
      float[] c,
      float[] d,
      int n) {
    for (int i = 0; i < n; i++) {
      out[i] = base[i] + (p * a[i] * b[i] + q * c[i] * d[i]);
    }
  }

  static void add(float[] out, float[] a, float constant, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + constant;
    }
  }

  static void scale(float[] out, float factor, float[] a, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = factor * a[i];
    }
  }

  public static void squareRoot(float[] values, int n) {
    for (int i = 0; i < n; i++) {
      values[i] = (float) Math.sqrt(Math.abs(values[i]));
    }
  }

  /** out = min(out, a). */
  public static void keepLesser(float[] out, float[] a, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.min(out[i], a[i]);
    }
  }

  /** out = scale·a·b. */
  static void multiply(float[] out, float scale, float[] a, float[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = scale * a[i] * b[i];
    }
  }

  /** out = scale / (a + constant). */
  static void invert(float[] out, float scale, float[] a, float constant, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = scale / (a[i] + constant);
    }
  }

  /** out = the product of the diagonal of noise·(noise·I + [a, z; z*, d])⁻¹, with z = re + j·im. */
  static void twoLayerError(
      float[] out, float noise, float[] a, float[] d, float[] re, float[] im, int n) {
    for (int i = 0; i < n; i++) {
      float diagonal = (a[i] + noise) * (d[i] + noise);
      float ratio = noise / (diagonal - re[i] * re[i] - im[i] * im[i]);
      out[i] = diagonal * ratio * ratio;
    }
  }

  /** out = the first entry of that diagonal. */
  static void firstOfTwoErrors(
      float[] out, float noise, float[] a, float[] d, float[] re, float[] im, int n) {
    for (int i = 0; i < n; i++) {
      float other = d[i] + noise;
      out[i] = noise * other / ((a[i] + noise) * other - re[i] * re[i] - im[i] * im[i]);
    }
  }

  /** out = 1/error − 1, which rounding must not take below 0. */
  public static void sinrOfError(float[] out, float[] error, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.abs(1 / error[i] - 1);
    }
  }
}
