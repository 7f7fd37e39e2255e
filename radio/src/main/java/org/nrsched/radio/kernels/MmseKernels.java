package org.nrsched.radio.kernels;

import static java.lang.Math.fma;

/**
 * The linear MMSE solves of up to three layers, by the rules of {@link Kernels}. Each takes a Gram
 * matrix G (see {@link Band#part}), and finds the layers' mean squared errors (MSE): the diagonal
 * of (noise·I + G)⁻¹.
 */
public class MmseKernels {
  /** Row 0 of out is the MSE of one layer. */
  public void mseOfOne(Matrix out, Band gram, float noise) {
    for (int i = gram.firstSample(); i < gram.endSample(); i++) {
      out.set(0, i, 1 / Math.max(gram.re(0, i) + noise, noise));
    }
  }

  /**
   * Rows 1 and 2 of out are the MSEs of two of G's layers, sent without the others, and row 0 is
   * their product.
   */
  public void mseOfTwo(Matrix out, Band gram, float noise, int first, int second) {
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
   * Rows 1 to 3 of out are the MSEs of layers 0, 1 and a third, and row 0 is their product. It
   * factors the matrix as Uᴴ·D·U, and inverts U into N.
   */
  public void mseOfThree(Matrix out, Band gram, float noise, int third) {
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
   * Returns the reciprocal of the second pivot of a 2×2 matrix, by a division that need not wait
   * for that of the first pivot.
   */
  static float nextPivot(float first, float re, float im, float second, float noise) {
    return first / Math.max(fma(first, second, -fma(im, im, re * re)), first * noise);
  }
}
