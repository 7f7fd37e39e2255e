package org.nrsched.radio.kernels;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.nrsched.radio.kernels.Band.REAL_ROW;
import static org.nrsched.radio.kernels.Vectors.INDEX;
import static org.nrsched.radio.kernels.Vectors.ONE;
import static org.nrsched.radio.kernels.Vectors.SPECIES;
import static org.nrsched.radio.kernels.Vectors.WIDTH;

import jdk.incubator.vector.FloatVector;

/** {@link FourLayerKernels} in the manner of {@link VectorKernels}. */
final class VectorFourLayerKernels extends FourLayerKernels {
  @Override
  public void factor(Band out, Band gram, float noise) {
    float[] z = out.values();
    float[] g = gram.values();
    for (int i = gram.firstSample() & -WIDTH; i < gram.endSample(); i += WIDTH) {
      int at = gram.at(0, i) & INDEX;
      int to = out.at(0, i) & INDEX;
      FloatVector r01 = fromArray(SPECIES, g, at + REAL_ROW);
      FloatVector i01 = fromArray(SPECIES, g, at + 2 * REAL_ROW);
      FloatVector r02 = fromArray(SPECIES, g, at + 4 * REAL_ROW);
      FloatVector i02 = fromArray(SPECIES, g, at + 5 * REAL_ROW);
      FloatVector r03 = fromArray(SPECIES, g, at + 9 * REAL_ROW);
      FloatVector i03 = fromArray(SPECIES, g, at + 10 * REAL_ROW);
      FloatVector d0 =
          fromArray(SPECIES, g, at)
              .add(noise)
              .reinterpretAsInts()
              .max(Float.floatToRawIntBits(noise))
              .reinterpretAsFloats();
      FloatVector p0 = ONE.div(d0);
      FloatVector p1 =
          d0.div(
              d0.fma(
                      fromArray(SPECIES, g, at + 3 * REAL_ROW).add(noise),
                      i01.fma(i01, r01.mul(r01)).neg())
                  .reinterpretAsInts()
                  .max(d0.mul(noise).reinterpretAsInts())
                  .reinterpretAsFloats());
      FloatVector nr01 = r01.mul(p0.neg());
      FloatVector ni01 = i01.mul(p0.neg());
      FloatVector ur02 = r02.mul(p0.neg());
      FloatVector ui02 = i02.mul(p0.neg());
      FloatVector ur03 = r03.mul(p0.neg());
      FloatVector ui03 = i03.mul(p0.neg());

      FloatVector r12 = ni01.fma(i02, nr01.fma(r02, fromArray(SPECIES, g, at + 6 * REAL_ROW)));
      FloatVector i12 =
          ni01.neg().fma(r02, nr01.fma(i02, fromArray(SPECIES, g, at + 7 * REAL_ROW)));
      FloatVector r13 = ni01.fma(i03, nr01.fma(r03, fromArray(SPECIES, g, at + 11 * REAL_ROW)));
      FloatVector i13 =
          ni01.neg().fma(r03, nr01.fma(i03, fromArray(SPECIES, g, at + 12 * REAL_ROW)));
      FloatVector nr12 = r12.mul(p1.neg());
      FloatVector ni12 = i12.mul(p1.neg());
      FloatVector ur13 = r13.mul(p1.neg());
      FloatVector ui13 = i13.mul(p1.neg());

      FloatVector rest2 =
          ni12.fma(
              i12,
              nr12.fma(
                  r12,
                  ui02.fma(
                      i02, ur02.fma(r02, fromArray(SPECIES, g, at + 8 * REAL_ROW).add(noise)))));
      FloatVector r23 =
          ni12.fma(
              i13,
              nr12.fma(
                  r13, ui02.fma(i03, ur02.fma(r03, fromArray(SPECIES, g, at + 13 * REAL_ROW)))));
      FloatVector i23 =
          ni12.neg()
              .fma(
                  r13,
                  nr12.fma(
                      i13,
                      ui02.neg()
                          .fma(r03, ur02.fma(i03, fromArray(SPECIES, g, at + 14 * REAL_ROW)))));
      FloatVector rest3 =
          ui13.fma(
              i13,
              ur13.fma(
                  r13,
                  ui03.fma(
                      i03, ur03.fma(r03, fromArray(SPECIES, g, at + 15 * REAL_ROW).add(noise)))));

      FloatVector d2 =
          rest2.reinterpretAsInts().max(Float.floatToRawIntBits(noise)).reinterpretAsFloats();
      FloatVector p2 = ONE.div(d2);
      FloatVector p3 =
          d2.div(
              d2.fma(rest3, i23.fma(i23, r23.mul(r23)).neg())
                  .reinterpretAsInts()
                  .max(d2.mul(noise).reinterpretAsInts())
                  .reinterpretAsFloats());
      FloatVector nr23 = r23.mul(p2.neg());
      FloatVector ni23 = i23.mul(p2.neg());

      FloatVector nr02 = ni01.neg().fma(ni12, nr01.fma(nr12, ur02));
      FloatVector ni02 = ni01.fma(nr12, nr01.fma(ni12, ui02));
      FloatVector nr13 = ni12.neg().fma(ni23, nr12.fma(nr23, ur13));
      FloatVector ni13 = ni12.fma(nr23, nr12.fma(ni23, ui13));
      FloatVector nr03 =
          ni02.neg().fma(ni23, nr02.fma(nr23, ni01.neg().fma(ui13, nr01.fma(ur13, ur03))));
      FloatVector ni03 = ni02.fma(nr23, nr02.fma(ni23, ni01.fma(ur13, nr01.fma(ui13, ui03))));

      p0.intoArray(z, to);
      nr01.intoArray(z, to + REAL_ROW);
      ni01.intoArray(z, to + 2 * REAL_ROW);
      p1.intoArray(z, to + 3 * REAL_ROW);
      nr02.intoArray(z, to + 4 * REAL_ROW);
      ni02.intoArray(z, to + 5 * REAL_ROW);
      nr12.intoArray(z, to + 6 * REAL_ROW);
      ni12.intoArray(z, to + 7 * REAL_ROW);
      p2.intoArray(z, to + 8 * REAL_ROW);
      nr03.intoArray(z, to + 9 * REAL_ROW);
      ni03.intoArray(z, to + 10 * REAL_ROW);
      nr13.intoArray(z, to + 11 * REAL_ROW);
      ni13.intoArray(z, to + 12 * REAL_ROW);
      nr23.intoArray(z, to + 13 * REAL_ROW);
      ni23.intoArray(z, to + 14 * REAL_ROW);
      p3.intoArray(z, to + 15 * REAL_ROW);
    }
  }

  @Override
  public void mse(Matrix out, Band factors) {
    float[] g = factors.values();
    for (int i = factors.firstSample() & -WIDTH; i < factors.endSample(); i += WIDTH) {
      int at = factors.at(0, i) & INDEX;
      int to = out.at(0, i) & INDEX;
      FloatVector p0 = fromArray(SPECIES, g, at);
      FloatVector nr01 = fromArray(SPECIES, g, at + REAL_ROW);
      FloatVector ni01 = fromArray(SPECIES, g, at + 2 * REAL_ROW);
      FloatVector p1 = fromArray(SPECIES, g, at + 3 * REAL_ROW);
      FloatVector nr02 = fromArray(SPECIES, g, at + 4 * REAL_ROW);
      FloatVector ni02 = fromArray(SPECIES, g, at + 5 * REAL_ROW);
      FloatVector nr12 = fromArray(SPECIES, g, at + 6 * REAL_ROW);
      FloatVector ni12 = fromArray(SPECIES, g, at + 7 * REAL_ROW);
      FloatVector p2 = fromArray(SPECIES, g, at + 8 * REAL_ROW);
      FloatVector nr03 = fromArray(SPECIES, g, at + 9 * REAL_ROW);
      FloatVector ni03 = fromArray(SPECIES, g, at + 10 * REAL_ROW);
      FloatVector nr13 = fromArray(SPECIES, g, at + 11 * REAL_ROW);
      FloatVector ni13 = fromArray(SPECIES, g, at + 12 * REAL_ROW);
      FloatVector nr23 = fromArray(SPECIES, g, at + 13 * REAL_ROW);
      FloatVector ni23 = fromArray(SPECIES, g, at + 14 * REAL_ROW);
      FloatVector p3 = fromArray(SPECIES, g, at + 15 * REAL_ROW);
      FloatVector e0 =
          ni02.fma(ni02, nr02.mul(nr02)).fma(p2, ni01.fma(ni01, nr01.mul(nr01)).fma(p1, p0));
      e0 = ni03.fma(ni03, nr03.mul(nr03)).fma(p3, e0);
      FloatVector e1 =
          ni13.fma(ni13, nr13.mul(nr13)).fma(p3, ni12.fma(ni12, nr12.mul(nr12)).fma(p2, p1));
      FloatVector e2 = ni23.fma(ni23, nr23.mul(nr23)).fma(p3, p2);
      e0.intoArray(out.values(), to + out.stride());
      e1.intoArray(out.values(), to + 2 * out.stride());
      e2.intoArray(out.values(), to + 3 * out.stride());
      p3.intoArray(out.values(), to + 4 * out.stride());
      e0.mul(e1).mul(e2.mul(p3)).intoArray(out.values(), to);
    }
  }

  @Override
  public void invert(Band factors) {
    float[] g = factors.values();
    for (int i = factors.firstSample() & -WIDTH; i < factors.endSample(); i += WIDTH) {
      int at = factors.at(0, i) & INDEX;
      FloatVector p0 = fromArray(SPECIES, g, at);
      FloatVector nr01 = fromArray(SPECIES, g, at + REAL_ROW);
      FloatVector ni01 = fromArray(SPECIES, g, at + 2 * REAL_ROW);
      FloatVector p1 = fromArray(SPECIES, g, at + 3 * REAL_ROW);
      FloatVector nr02 = fromArray(SPECIES, g, at + 4 * REAL_ROW);
      FloatVector ni02 = fromArray(SPECIES, g, at + 5 * REAL_ROW);
      FloatVector nr12 = fromArray(SPECIES, g, at + 6 * REAL_ROW);
      FloatVector ni12 = fromArray(SPECIES, g, at + 7 * REAL_ROW);
      FloatVector p2 = fromArray(SPECIES, g, at + 8 * REAL_ROW);
      FloatVector nr03 = fromArray(SPECIES, g, at + 9 * REAL_ROW);
      FloatVector ni03 = fromArray(SPECIES, g, at + 10 * REAL_ROW);
      FloatVector nr13 = fromArray(SPECIES, g, at + 11 * REAL_ROW);
      FloatVector ni13 = fromArray(SPECIES, g, at + 12 * REAL_ROW);
      FloatVector nr23 = fromArray(SPECIES, g, at + 13 * REAL_ROW);
      FloatVector ni23 = fromArray(SPECIES, g, at + 14 * REAL_ROW);
      FloatVector p3 = fromArray(SPECIES, g, at + 15 * REAL_ROW);

      FloatVector wr01 = nr01.mul(p1);
      FloatVector wi01 = ni01.mul(p1);
      FloatVector wr02 = nr02.mul(p2);
      FloatVector wi02 = ni02.mul(p2);
      FloatVector wr03 = nr03.mul(p3);
      FloatVector wi03 = ni03.mul(p3);
      FloatVector m00 = wi01.fma(ni01, wr01.fma(nr01, p0));
      wi03.fma(ni03, wr03.fma(nr03, wi02.fma(ni02, wr02.fma(nr02, m00)))).intoArray(g, at);
      wi03.fma(ni13, wr03.fma(nr13, wi02.fma(ni12, wr02.fma(nr12, wr01))))
          .intoArray(g, at + REAL_ROW);
      wr03.neg()
          .fma(ni13, wi03.fma(nr13, wr02.neg().fma(ni12, wi02.fma(nr12, wi01))))
          .intoArray(g, at + 2 * REAL_ROW);
      wi03.fma(ni23, wr03.fma(nr23, wr02)).intoArray(g, at + 4 * REAL_ROW);
      wr03.neg().fma(ni23, wi03.fma(nr23, wi02)).intoArray(g, at + 5 * REAL_ROW);
      wr03.intoArray(g, at + 9 * REAL_ROW);
      wi03.intoArray(g, at + 10 * REAL_ROW);

      FloatVector wr12 = nr12.mul(p2);
      FloatVector wi12 = ni12.mul(p2);
      FloatVector wr13 = nr13.mul(p3);
      FloatVector wi13 = ni13.mul(p3);
      wi13.fma(ni13, wr13.fma(nr13, wi12.fma(ni12, wr12.fma(nr12, p1))))
          .intoArray(g, at + 3 * REAL_ROW);
      wi13.fma(ni23, wr13.fma(nr23, wr12)).intoArray(g, at + 6 * REAL_ROW);
      wr13.neg().fma(ni23, wi13.fma(nr23, wi12)).intoArray(g, at + 7 * REAL_ROW);
      wr13.intoArray(g, at + 11 * REAL_ROW);
      wi13.intoArray(g, at + 12 * REAL_ROW);

      FloatVector wr23 = nr23.mul(p3);
      FloatVector wi23 = ni23.mul(p3);
      wi23.fma(ni23, wr23.fma(nr23, p2)).intoArray(g, at + 8 * REAL_ROW);
      wr23.intoArray(g, at + 13 * REAL_ROW);
      wi23.intoArray(g, at + 14 * REAL_ROW);
    }
  }
}
