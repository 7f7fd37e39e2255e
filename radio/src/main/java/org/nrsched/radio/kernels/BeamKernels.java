package org.nrsched.radio.kernels;

import static java.lang.Math.fma;

/**
 * The changes of basis for the beam search on four ports. They follow the rules of {@link Kernels}.
 */
public class BeamKernels {
  /** The pairs of opposite directions. */
  public static final int PAIRS = 4;

  static final float[] COSINES = {1, (float) Math.sqrt(0.5), 0, (float) -Math.sqrt(0.5)};
  static final float[] SINES = {0, COSINES[1], 1, COSINES[1]};

  /** An MSE that rounding has taken below this is raised to it. */
  static final float LEAST_MSE = 1e-9f;

  /**
   * Takes the Gram matrix of two slants with two positions each. Out gets half the conjugate of the
   * Gram matrix of the columns [v; φv], [v'; φv'], [v; −φv] and [v'; −φv']. There v is [1; t] and
   * v' is [1; −t], for t = e^(jπ·pair/4). The first 16 rows are for φ = 1, and the others for φ =
   * j.
   *
   * <p>With the blocks [A, B; Bᴴ, D], it works on the Hermitian s = A + D, d = A − D, x = B + Bᴴ
   * and y = (B − Bᴴ)/j. Of each it takes the sum (0) and the difference (3) of the diagonal, and
   * the real and imaginary parts (u, w) of the off-diagonal entry times t.
   */
  public void changeBasis(Band out, Band ports, int pair) {
    float cos = COSINES[pair];
    float sin = SINES[pair];
    for (int i = out.firstSample(); i < out.endSample(); i++) {
      float r01 = fma(ports.re(1, i), cos, ports.re(2, i) * -sin);
      float i01 = fma(ports.re(2, i), cos, ports.re(1, i) * sin);
      float r23 = fma(ports.re(13, i), cos, ports.re(14, i) * -sin);
      float i23 = fma(ports.re(14, i), cos, ports.re(13, i) * sin);
      float r03 = fma(ports.re(9, i), cos, ports.re(10, i) * -sin);
      float i03 = fma(ports.re(10, i), cos, ports.re(9, i) * sin);
      float r12 = fma(ports.re(6, i), cos, ports.re(7, i) * sin);
      float i12 = fma(ports.re(7, i), cos, ports.re(6, i) * -sin);
      float sumA = (ports.re(0, i) + ports.re(3, i)) * 0.5f;
      float gapA = (ports.re(0, i) - ports.re(3, i)) * 0.5f;
      float sumD = (ports.re(8, i) + ports.re(15, i)) * 0.5f;
      float gapD = (ports.re(8, i) - ports.re(15, i)) * 0.5f;

      float x0 = ports.re(4, i) + ports.re(11, i);
      float x3 = ports.re(4, i) - ports.re(11, i);
      float xu = r03 + r12;
      float xw = i03 - i12;
      float y0 = ports.re(5, i) + ports.re(12, i);
      float y3 = ports.re(5, i) - ports.re(12, i);
      float yu = i03 + i12;
      float yw = r12 - r03;
      float s0 = sumA + sumD;
      float su = r01 + r23;
      float s3 = gapA + gapD;
      float sw = i01 + i23;
      float d0 = sumA - sumD;
      float du = r01 - r23;
      float d3 = gapA - gapD;
      float dw = i01 - i23;
      for (int first = 0; first < 32; first += 16) {
        out.set(first, i, s0 + su + x0 + xu);
        out.set(first + 1, i, s3 + x3);
        out.set(first + 2, i, sw + xw);
        out.set(first + 3, i, s0 - su + x0 - xu);
        out.set(first + 4, i, d0 + du);
        out.set(first + 5, i, y0 + yu);
        out.set(first + 6, i, d3 + yw);
        out.set(first + 7, i, y3 - dw);
        out.set(first + 8, i, s0 + su - x0 - xu);
        out.set(first + 9, i, d3 - yw);
        out.set(first + 10, i, dw + y3);
        out.set(first + 11, i, d0 - du);
        out.set(first + 12, i, y0 - yu);
        out.set(first + 13, i, s3 - x3);
        out.set(first + 14, i, sw - xw);
        out.set(first + 15, i, s0 - su - x0 + xu);
        // Multiplying φ by j takes (x, y) to (−y, x).
        float old = x0;
        x0 = -y0;
        y0 = old;
        old = x3;
        x3 = -y3;
        y3 = old;
        old = xu;
        xu = -yu;
        yu = old;
        old = xw;
        xw = -yw;
        yw = old;
      }
    }
  }

  /**
   * The bases are orthogonal, so the layers' MSEs are the diagonal of the inverse after {@link
   * #changeBasis}. Out gets their product and then each layer's MSE, for both φ in turn.
   */
  public void mseOfFour(Matrix out, Band inverse, int pair) {
    float cos = COSINES[pair];
    float sin = SINES[pair];
    for (int i = inverse.firstSample(); i < inverse.endSample(); i++) {
      float s0 =
          (inverse.re(0, i) + inverse.re(3, i) + (inverse.re(8, i) + inverse.re(15, i))) * 0.5f;
      float x0 = inverse.re(4, i) + inverse.re(11, i);
      float y0 = inverse.re(5, i) + inverse.re(12, i);
      float su =
          fma(
              inverse.re(1, i) + inverse.re(13, i),
              cos,
              (inverse.re(2, i) + inverse.re(14, i)) * -sin);
      float xu =
          fma(
              inverse.re(9, i) + inverse.re(6, i),
              cos,
              (inverse.re(7, i) - inverse.re(10, i)) * sin);
      float yu =
          fma(
              inverse.re(10, i) + inverse.re(7, i),
              cos,
              (inverse.re(9, i) - inverse.re(6, i)) * sin);
      setMse(out, 0, i, s0 + su, s0 - su, x0 + xu, x0 - xu);
      setMse(out, 1, i, s0 + su, s0 - su, -y0 - yu, -y0 + yu);
    }
  }

  private static void setMse(
      Matrix out, int coPhase, int i, float a, float b, float gapA, float gapB) {
    float e0 = Math.max(a + gapA, LEAST_MSE);
    float e1 = Math.max(b + gapB, LEAST_MSE);
    float e2 = Math.max(a - gapA, LEAST_MSE);
    float e3 = Math.max(b - gapB, LEAST_MSE);
    out.set(coPhase, i, (e0 * e1) * (e2 * e3));
    out.set(coPhase + 2, i, e0);
    out.set(coPhase + 4, i, e1);
    out.set(coPhase + 6, i, e2);
    out.set(coPhase + 8, i, e3);
  }

  /**
   * Takes what {@link #changeBasis} made. For each φ in turn, out gets the MSEs of columns 0, 2, 1
   * and 3 alone, with noise 2, and then the product of the MSEs of (0, 2), (0, 3), (1, 3) and (1,
   * 2), with noise 4.
   */
  public void productsOfOneAndTwo(Matrix out, Band gramInBases) {
    for (int coPhase = 0; coPhase < 2; coPhase++) {
      Band gram = gramInBases.rows(16 * coPhase, 16);
      for (int i = gram.firstSample(); i < gram.endSample(); i++) {
        out.set(coPhase, i, 1 / (gram.re(0, i) + 2));
        out.set(coPhase + 2, i, 1 / (gram.re(8, i) + 2));
        out.set(coPhase + 4, i, 1 / (gram.re(3, i) + 2));
        out.set(coPhase + 6, i, 1 / (gram.re(15, i) + 2));
        out.set(coPhase + 8, i, productOfTwo(gram, 0, 2, i));
        out.set(coPhase + 10, i, productOfTwo(gram, 0, 3, i));
        out.set(coPhase + 12, i, productOfTwo(gram, 1, 3, i));
        out.set(coPhase + 14, i, productOfTwo(gram, 1, 2, i));
      }
    }
  }

  private static float productOfTwo(Band gram, int first, int second, int i) {
    float a = gram.re(Band.part(first, first), i) + 4;
    float both = a * (gram.re(Band.part(second, second), i) + 4);
    float re = gram.re(Band.part(first, second), i);
    float im = gram.re(Band.part(first, second) + 1, i);
    float determinant = Math.max(both - fma(im, im, re * re), a * 4);
    return both / (determinant * determinant);
  }
}
