package org.nrsched.radio.kernels;

import static java.lang.Math.fma;
import static org.nrsched.radio.kernels.MmseKernels.nextPivot;

/**
 * The linear MMSE solve of four layers; see {@link MmseKernels}. Two passes hide more latency than
 * one.
 */
public class FourLayerKernels {
  /**
   * Factors the inverse as N·P·Nᴴ. The triangle N has ones on its diagonal, so out stores P there.
   * Out may be the Gram matrix itself.
   */
  public void factor(Band out, Band gram, float noise) {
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

  /**
   * From the result of {@link #factor}, writes the MSEs to rows 1 to 4 and their product to row 0.
   */
  public void mse(Matrix out, Band factors) {
    for (int i = factors.firstSample(); i < factors.endSample(); i++) {
      for (int a = 0; a < 4; a++) {
        float mse = factors.re(Band.part(a, a), i);
        for (int k = a + 1; k < 4; k++) {
          float re = factors.re(Band.part(a, k), i);
          float im = factors.re(Band.part(a, k) + 1, i);
          mse = fma(fma(im, im, re * re), factors.re(Band.part(k, k), i), mse);
        }
        out.set(1 + a, i, mse);
      }
      out.set(0, i, (out.re(1, i) * out.re(2, i)) * (out.re(3, i) * out.re(4, i)));
    }
  }

  /** Replaces the result of {@link #factor} by the whole inverse, stored as a Gram matrix is. */
  public void invert(Band factors) {
    for (int i = factors.firstSample(); i < factors.endSample(); i++) {
      for (int a = 0; a < 4; a++) {
        for (int b = a; b < 4; b++) {
          invert(factors, a, b, i);
        }
      }
    }
  }

  /** Entry (a, b) needs no earlier entry, so the inverse can overwrite the factors. */
  private static void invert(Band n, int a, int b, int i) {
    float pivot = n.re(Band.part(b, b), i);
    float re = a == b ? pivot : n.re(Band.part(a, b), i) * pivot;
    float im = a == b ? 0 : n.re(Band.part(a, b) + 1, i) * pivot;
    for (int k = b + 1; k < 4; k++) {
      float wr = n.re(Band.part(a, k), i) * n.re(Band.part(k, k), i);
      float wi = n.re(Band.part(a, k) + 1, i) * n.re(Band.part(k, k), i);
      float nr = n.re(Band.part(b, k), i);
      float ni = n.re(Band.part(b, k) + 1, i);
      re = fma(wi, ni, fma(wr, nr, re));
      im = fma(-wr, ni, fma(wi, nr, im));
    }
    n.set(Band.part(a, b), i, re);
    if (a < b) {
      n.set(Band.part(a, b) + 1, i, im);
    }
  }
}
