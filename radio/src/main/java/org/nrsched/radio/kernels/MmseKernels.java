package org.nrsched.radio.kernels;

import static java.lang.Math.fma;

/**
 * The linear MMSE solves, as {@link Kernels} are written. Each takes a Gram matrix G that is kept
 * by {@link Band#part}, and finds the diagonal of (noise·I + G)⁻¹.
 */
public class MmseKernels {
  /** Row 0 of out is the error of one layer. */
  public void errorOfOne(Matrix out, Band gram, float noise) {
    for (int i = gram.firstSample(); i < gram.endSample(); i++) {
      out.set(0, i, 1 / Math.max(gram.re(0, i) + noise, noise));
    }
  }

  /**
   * Rows 1 and 2 of out are the errors of two of G's layers, sent without the others, and row 0 is
   * their product.
   */
  public void errorsOfTwo(Matrix out, Band gram, float noise, int first, int second) {
    int cross = Band.part(first, second);
    for (int i = gram.firstSample(); i < gram.endSample(); i++) {
      float a = gram.re(Band.part(first, first), i) + noise;
      float d = gram.re(Band.part(second, second), i) + noise;
      float offDiagonal =
          fma(gram.re(cross + 1, i), gram.re(cross + 1, i), gram.re(cross, i) * gram.re(cross, i));
      float inverse = 1 / Math.max(fma(a, d, -offDiagonal), noise * Math.max(a + d - noise, noise));
      out.set(1, i, d * inverse);
      out.set(2, i, a * inverse);
      out.set(0, i, (d * inverse) * (a * inverse));
    }
  }

  /**
   * The same for layers 0, 1 and a third, in rows 1 to 3. It factors the matrix as Uᴴ·D·U, and
   * inverts U into N.
   */
  public void errorsOfThree(Matrix out, Band gram, float noise, int third) {
    int column = Band.part(0, third);
    int diagonal = Band.part(third, third);
    for (int i = gram.firstSample(); i < gram.endSample(); i++) {
      float r01 = gram.re(1, i);
      float i01 = gram.re(2, i);
      float r02 = gram.re(column, i);
      float i02 = gram.re(column + 1, i);
      float d0 = Math.max(gram.re(0, i) + noise, noise);
      float p0 = 1 / d0;
      float p1 = nextPivot(d0, r01, i01, gram.re(3, i) + noise, noise);
      float nr01 = r01 * -p0;
      float ni01 = i01 * -p0;
      float ur02 = r02 * -p0;
      float ui02 = i02 * -p0;

      float r12 = fma(ni01, i02, fma(nr01, r02, gram.re(column + 2, i)));
      float i12 = fma(-ni01, r02, fma(nr01, i02, gram.re(column + 3, i)));
      float nr12 = r12 * -p1;
      float ni12 = i12 * -p1;

      float d2 =
          fma(
              ni12,
              i12,
              fma(nr12, r12, fma(ui02, i02, fma(ur02, r02, gram.re(diagonal, i) + noise))));
      float p2 = 1 / Math.max(d2, noise);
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

  /**
   * Factors the inverse of four layers as N·P·Nᴴ. The triangle N has ones on its diagonal, in whose
   * place out has P. It may be the Gram matrix itself.
   */
  public void factorFour(Band out, Band gram, float noise) {
    for (int i = gram.firstSample(); i < gram.endSample(); i++) {
      float r01 = gram.re(1, i);
      float i01 = gram.re(2, i);
      float r02 = gram.re(4, i);
      float i02 = gram.re(5, i);
      float r03 = gram.re(9, i);
      float i03 = gram.re(10, i);
      float d0 = Math.max(gram.re(0, i) + noise, noise);
      float p0 = 1 / d0;
      float p1 = nextPivot(d0, r01, i01, gram.re(3, i) + noise, noise);
      float nr01 = r01 * -p0;
      float ni01 = i01 * -p0;
      float ur02 = r02 * -p0;
      float ui02 = i02 * -p0;
      float ur03 = r03 * -p0;
      float ui03 = i03 * -p0;

      float r12 = fma(ni01, i02, fma(nr01, r02, gram.re(6, i)));
      float i12 = fma(-ni01, r02, fma(nr01, i02, gram.re(7, i)));
      float r13 = fma(ni01, i03, fma(nr01, r03, gram.re(11, i)));
      float i13 = fma(-ni01, r03, fma(nr01, i03, gram.re(12, i)));
      float nr12 = r12 * -p1;
      float ni12 = i12 * -p1;
      float ur13 = r13 * -p1;
      float ui13 = i13 * -p1;

      float rest2 =
          fma(ni12, i12, fma(nr12, r12, fma(ui02, i02, fma(ur02, r02, gram.re(8, i) + noise))));
      float r23 = fma(ni12, i13, fma(nr12, r13, fma(ui02, i03, fma(ur02, r03, gram.re(13, i)))));
      float i23 = fma(-ni12, r13, fma(nr12, i13, fma(-ui02, r03, fma(ur02, i03, gram.re(14, i)))));
      float rest3 =
          fma(ui13, i13, fma(ur13, r13, fma(ui03, i03, fma(ur03, r03, gram.re(15, i) + noise))));

      float d2 = Math.max(rest2, noise);
      float p2 = 1 / d2;
      float p3 = nextPivot(d2, r23, i23, rest3, noise);
      float nr23 = r23 * -p2;
      float ni23 = i23 * -p2;

      float nr02 = fma(-ni01, ni12, fma(nr01, nr12, ur02));
      float ni02 = fma(ni01, nr12, fma(nr01, ni12, ui02));
      float nr13 = fma(-ni12, ni23, fma(nr12, nr23, ur13));
      float ni13 = fma(ni12, nr23, fma(nr12, ni23, ui13));
      float nr03 = fma(-ni02, ni23, fma(nr02, nr23, fma(-ni01, ui13, fma(nr01, ur13, ur03))));
      float ni03 = fma(ni02, nr23, fma(nr02, ni23, fma(ni01, ur13, fma(nr01, ui13, ui03))));

      out.set(0, i, p0);
      out.set(1, i, nr01);
      out.set(2, i, ni01);
      out.set(3, i, p1);
      out.set(4, i, nr02);
      out.set(5, i, ni02);
      out.set(6, i, nr12);
      out.set(7, i, ni12);
      out.set(8, i, p2);
      out.set(9, i, nr03);
      out.set(10, i, ni03);
      out.set(11, i, nr13);
      out.set(12, i, ni13);
      out.set(13, i, nr23);
      out.set(14, i, ni23);
      out.set(15, i, p3);
    }
  }

  /** From those factors, the errors of four layers in rows 1 to 4, and their product in row 0. */
  public void errorsOfFour(Matrix out, Band factors) {
    for (int i = factors.firstSample(); i < factors.endSample(); i++) {
      for (int a = 0; a < 4; a++) {
        float error = factors.re(Band.part(a, a), i);
        for (int k = a + 1; k < 4; k++) {
          float re = factors.re(Band.part(a, k), i);
          float im = factors.re(Band.part(a, k) + 1, i);
          error = fma(fma(im, im, re * re), factors.re(Band.part(k, k), i), error);
        }
        out.set(1 + a, i, error);
      }
      out.set(0, i, (out.re(1, i) * out.re(2, i)) * (out.re(3, i) * out.re(4, i)));
    }
  }

  /**
   * Returns one over the second pivot of a 2×2 matrix, by a division that need not wait for the
   * first's.
   */
  private static float nextPivot(float first, float re, float im, float second, float noise) {
    return first / Math.max(fma(first, second, -fma(im, im, re * re)), first * noise);
  }

  /** Turns those factors into the whole inverse, kept as G is. */
  public void invertFour(Band factors) {
    for (int i = factors.firstSample(); i < factors.endSample(); i++) {
      float p1 = factors.re(3, i);
      float p2 = factors.re(8, i);
      float p3 = factors.re(15, i);
      float r03 = factors.re(9, i) * p3;
      float i03 = factors.re(10, i) * p3;
      float r13 = factors.re(11, i) * p3;
      float i13 = factors.re(12, i) * p3;
      float r23 = factors.re(13, i) * p3;
      float i23 = factors.re(14, i) * p3;
      float wr01 = factors.re(1, i) * p1;
      float wi01 = factors.re(2, i) * p1;
      float wr02 = factors.re(4, i) * p2;
      float wi02 = factors.re(5, i) * p2;
      float wr12 = factors.re(6, i) * p2;
      float wi12 = factors.re(7, i) * p2;
      float r01 =
          fma(
              i03,
              factors.re(12, i),
              fma(
                  r03,
                  factors.re(11, i),
                  fma(wi02, factors.re(7, i), fma(wr02, factors.re(6, i), wr01))));
      float i01 =
          fma(
              -r03,
              factors.re(12, i),
              fma(
                  i03,
                  factors.re(11, i),
                  fma(-wr02, factors.re(7, i), fma(wi02, factors.re(6, i), wi01))));
      float r02 = fma(i03, factors.re(14, i), fma(r03, factors.re(13, i), wr02));
      float i02 = fma(-r03, factors.re(14, i), fma(i03, factors.re(13, i), wi02));
      float r12 = fma(i13, factors.re(14, i), fma(r13, factors.re(13, i), wr12));
      float i12 = fma(-r13, factors.re(14, i), fma(i13, factors.re(13, i), wi12));
      float m00 =
          fma(
              i03,
              factors.re(10, i),
              fma(
                  r03,
                  factors.re(9, i),
                  fma(
                      wi02,
                      factors.re(5, i),
                      fma(
                          wr02,
                          factors.re(4, i),
                          fma(
                              wi01,
                              factors.re(2, i),
                              fma(wr01, factors.re(1, i), factors.re(0, i)))))));
      float m11 =
          fma(
              i13,
              factors.re(12, i),
              fma(
                  r13,
                  factors.re(11, i),
                  fma(wi12, factors.re(7, i), fma(wr12, factors.re(6, i), p1))));
      float m22 = fma(i23, factors.re(14, i), fma(r23, factors.re(13, i), p2));
      factors.set(0, i, m00);
      factors.set(1, i, r01);
      factors.set(2, i, i01);
      factors.set(3, i, m11);
      factors.set(4, i, r02);
      factors.set(5, i, i02);
      factors.set(6, i, r12);
      factors.set(7, i, i12);
      factors.set(8, i, m22);
      factors.set(9, i, r03);
      factors.set(10, i, i03);
      factors.set(11, i, r13);
      factors.set(12, i, i13);
      factors.set(13, i, r23);
      factors.set(14, i, i23);
    }
  }
}
