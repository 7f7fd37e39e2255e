package org.nrsched.radio.kernels;

import static java.lang.Math.fma;

/** The change of basis that a search of four ports takes, as {@link Kernels} are written. */
public class BeamKernels {
  /**
   * Turns the Gram matrix of two slants with two positions each into half the conjugate of that of
   * the columns [v; φv], [v'; φv'], [v; −φv] and [v'; −φv']. There v is [1; t] and v' is [1; −t],
   * for t = cos + j·sin. Its first 16 rows are for φ = 1, and the others for φ = j.
   *
   * <p>With the blocks [A, B; Bᴴ, D], it works on the Hermitian s = A + D, d = A − D, x = B + Bᴴ
   * and y = (B − Bᴴ)/j. Of each it takes the sum (0) and the difference (3) of the diagonal, and
   * both parts (u, w) of the corner times t.
   */
  public void turnGram(Band out, Band ports, float cos, float sin) {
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
        // A quarter turn of φ takes (x, y) to (−y, x).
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
}
