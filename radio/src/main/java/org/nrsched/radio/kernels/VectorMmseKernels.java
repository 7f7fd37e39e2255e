package org.nrsched.radio.kernels;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.nrsched.radio.kernels.Band.REAL_ROW;
import static org.nrsched.radio.kernels.Vectors.INDEX;
import static org.nrsched.radio.kernels.Vectors.ONE;
import static org.nrsched.radio.kernels.Vectors.SPECIES;
import static org.nrsched.radio.kernels.Vectors.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link MmseKernels} in the manner of {@link VectorKernels}. */
final class VectorMmseKernels extends MmseKernels {
  @Override
  public void mseOfOne(Matrix out, Band gram, float noise) {
    for (int i = gram.firstSample() & -WIDTH; i < gram.endSample(); i += WIDTH) {
      ONE.div(
              fromArray(SPECIES, gram.values(), gram.at(0, i))
                  .add(noise)
                  .reinterpretAsInts()
                  .max(Float.floatToRawIntBits(noise))
                  .reinterpretAsFloats())
          .intoArray(out.values(), out.offset() + i);
    }
  }

  @Override
  public void mseOfTwo(Matrix out, Band gram, float noise, int first, int second) {
    float[] g = gram.values();
    int toFirst = Band.part(first, first) * REAL_ROW;
    int toCross = Band.part(first, second) * REAL_ROW;
    int toSecond = Band.part(second, second) * REAL_ROW;
    for (int i = gram.firstSample() & -WIDTH; i < gram.endSample(); i += WIDTH) {
      int at = gram.at(0, i) & INDEX;
      int to = out.at(0, i) & INDEX;
      FloatVector a = fromArray(SPECIES, g, at + toFirst).add(noise);
      FloatVector re = fromArray(SPECIES, g, at + toCross);
      FloatVector im = fromArray(SPECIES, g, at + toCross + REAL_ROW);
      FloatVector d = fromArray(SPECIES, g, at + toSecond).add(noise);
      IntVector floor =
          a.add(d)
              .sub(noise)
              .reinterpretAsInts()
              .max(Float.floatToRawIntBits(noise))
              .reinterpretAsFloats()
              .mul(noise)
              .reinterpretAsInts();
      FloatVector inverse =
          ONE.div(
              a.fma(d, im.fma(im, re.mul(re)).neg())
                  .reinterpretAsInts()
                  .max(floor)
                  .reinterpretAsFloats());
      FloatVector e0 = d.mul(inverse);
      FloatVector e1 = a.mul(inverse);
      e0.intoArray(out.values(), to + out.stride());
      e1.intoArray(out.values(), to + 2 * out.stride());
      e0.mul(e1).intoArray(out.values(), to);
    }
  }

  @Override
  public void mseOfThree(Matrix out, Band gram, float noise, int third) {
    float[] g = gram.values();
    int column = Band.part(0, third) * REAL_ROW;
    int diagonal = Band.part(third, third) * REAL_ROW;
    for (int i = gram.firstSample() & -WIDTH; i < gram.endSample(); i += WIDTH) {
      int at = gram.at(0, i) & INDEX;
      int to = out.at(0, i) & INDEX;
      FloatVector r01 = fromArray(SPECIES, g, at + REAL_ROW);
      FloatVector i01 = fromArray(SPECIES, g, at + 2 * REAL_ROW);
      FloatVector r02 = fromArray(SPECIES, g, at + column);
      FloatVector i02 = fromArray(SPECIES, g, at + column + REAL_ROW);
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

      FloatVector r12 =
          ni01.fma(i02, nr01.fma(r02, fromArray(SPECIES, g, at + column + 2 * REAL_ROW)));
      FloatVector i12 =
          ni01.neg().fma(r02, nr01.fma(i02, fromArray(SPECIES, g, at + column + 3 * REAL_ROW)));
      FloatVector nr12 = r12.mul(p1.neg());
      FloatVector ni12 = i12.mul(p1.neg());

      FloatVector d2 =
          ui02.fma(i02, ur02.fma(r02, fromArray(SPECIES, g, at + diagonal).add(noise)));
      d2 = ni12.fma(i12, nr12.fma(r12, d2));
      FloatVector p2 =
          ONE.div(d2.reinterpretAsInts().max(Float.floatToRawIntBits(noise)).reinterpretAsFloats());
      FloatVector nr02 = ni01.neg().fma(ni12, nr01.fma(nr12, ur02));
      FloatVector ni02 = ni01.fma(nr12, nr01.fma(ni12, ui02));

      FloatVector e0 =
          ni02.fma(ni02, nr02.mul(nr02)).fma(p2, ni01.fma(ni01, nr01.mul(nr01)).fma(p1, p0));
      FloatVector e1 = ni12.fma(ni12, nr12.mul(nr12)).fma(p2, p1);
      e0.intoArray(out.values(), to + out.stride());
      e1.intoArray(out.values(), to + 2 * out.stride());
      p2.intoArray(out.values(), to + 3 * out.stride());
      e0.mul(e1).mul(p2).intoArray(out.values(), to);
    }
  }
}
