package org.nrsched.radio.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.nrsched.radio.kernels.Band.REAL_ROW;
import static org.nrsched.radio.kernels.Vectors.INDEX;
import static org.nrsched.radio.kernels.Vectors.ONE;
import static org.nrsched.radio.kernels.Vectors.SPECIES;
import static org.nrsched.radio.kernels.Vectors.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link BeamKernels} in the manner of {@link VectorKernels}. */
final class VectorBeamKernels extends BeamKernels {
  @Override
  public void changeBasis(Band out, Band ports, int pair) {
    float[] g = ports.values();
    float[] z = out.values();
    FloatVector cosines = broadcast(SPECIES, COSINES[pair]);
    float sin = SINES[pair];
    for (int i = out.firstSample() & -WIDTH; i < out.endSample(); i += WIDTH) {
      int at = ports.at(0, i) & INDEX;
      int first = out.at(0, i);
      FloatVector r01 =
          fromArray(SPECIES, g, at + REAL_ROW)
              .fma(cosines, fromArray(SPECIES, g, at + 2 * REAL_ROW).mul(-sin));
      FloatVector i01 =
          fromArray(SPECIES, g, at + 2 * REAL_ROW)
              .fma(cosines, fromArray(SPECIES, g, at + REAL_ROW).mul(sin));
      FloatVector r23 =
          fromArray(SPECIES, g, at + 13 * REAL_ROW)
              .fma(cosines, fromArray(SPECIES, g, at + 14 * REAL_ROW).mul(-sin));
      FloatVector i23 =
          fromArray(SPECIES, g, at + 14 * REAL_ROW)
              .fma(cosines, fromArray(SPECIES, g, at + 13 * REAL_ROW).mul(sin));
      FloatVector r03 =
          fromArray(SPECIES, g, at + 9 * REAL_ROW)
              .fma(cosines, fromArray(SPECIES, g, at + 10 * REAL_ROW).mul(-sin));
      FloatVector i03 =
          fromArray(SPECIES, g, at + 10 * REAL_ROW)
              .fma(cosines, fromArray(SPECIES, g, at + 9 * REAL_ROW).mul(sin));
      FloatVector r12 =
          fromArray(SPECIES, g, at + 6 * REAL_ROW)
              .fma(cosines, fromArray(SPECIES, g, at + 7 * REAL_ROW).mul(sin));
      FloatVector i12 =
          fromArray(SPECIES, g, at + 7 * REAL_ROW)
              .fma(cosines, fromArray(SPECIES, g, at + 6 * REAL_ROW).mul(-sin));
      FloatVector sumA =
          fromArray(SPECIES, g, at).add(fromArray(SPECIES, g, at + 3 * REAL_ROW)).mul(0.5f);
      FloatVector gapA =
          fromArray(SPECIES, g, at).sub(fromArray(SPECIES, g, at + 3 * REAL_ROW)).mul(0.5f);
      FloatVector sumD =
          fromArray(SPECIES, g, at + 8 * REAL_ROW)
              .add(fromArray(SPECIES, g, at + 15 * REAL_ROW))
              .mul(0.5f);
      FloatVector gapD =
          fromArray(SPECIES, g, at + 8 * REAL_ROW)
              .sub(fromArray(SPECIES, g, at + 15 * REAL_ROW))
              .mul(0.5f);

      FloatVector x0 =
          fromArray(SPECIES, g, at + 4 * REAL_ROW).add(fromArray(SPECIES, g, at + 11 * REAL_ROW));
      FloatVector x3 =
          fromArray(SPECIES, g, at + 4 * REAL_ROW).sub(fromArray(SPECIES, g, at + 11 * REAL_ROW));
      FloatVector xu = r03.add(r12);
      FloatVector xw = i03.sub(i12);
      FloatVector y0 =
          fromArray(SPECIES, g, at + 5 * REAL_ROW).add(fromArray(SPECIES, g, at + 12 * REAL_ROW));
      FloatVector y3 =
          fromArray(SPECIES, g, at + 5 * REAL_ROW).sub(fromArray(SPECIES, g, at + 12 * REAL_ROW));
      FloatVector yu = i03.add(i12);
      FloatVector yw = r12.sub(r03);
      FloatVector s0 = sumA.add(sumD);
      FloatVector su = r01.add(r23);
      FloatVector s3 = gapA.add(gapD);
      FloatVector sw = i01.add(i23);
      FloatVector d0 = sumA.sub(sumD);
      FloatVector du = r01.sub(r23);
      FloatVector d3 = gapA.sub(gapD);
      FloatVector dw = i01.sub(i23);
      for (int coPhase = 0; coPhase < 2; coPhase++) {
        int to = (first + coPhase * 16 * REAL_ROW) & INDEX;
        s0.add(su).add(x0).add(xu).intoArray(z, to);
        s3.add(x3).intoArray(z, to + REAL_ROW);
        sw.add(xw).intoArray(z, to + 2 * REAL_ROW);
        s0.sub(su).add(x0).sub(xu).intoArray(z, to + 3 * REAL_ROW);
        d0.add(du).intoArray(z, to + 4 * REAL_ROW);
        y0.add(yu).intoArray(z, to + 5 * REAL_ROW);
        d3.add(yw).intoArray(z, to + 6 * REAL_ROW);
        y3.sub(dw).intoArray(z, to + 7 * REAL_ROW);
        s0.add(su).sub(x0).sub(xu).intoArray(z, to + 8 * REAL_ROW);
        d3.sub(yw).intoArray(z, to + 9 * REAL_ROW);
        dw.add(y3).intoArray(z, to + 10 * REAL_ROW);
        d0.sub(du).intoArray(z, to + 11 * REAL_ROW);
        y0.sub(yu).intoArray(z, to + 12 * REAL_ROW);
        s3.sub(x3).intoArray(z, to + 13 * REAL_ROW);
        sw.sub(xw).intoArray(z, to + 14 * REAL_ROW);
        s0.sub(su).sub(x0).add(xu).intoArray(z, to + 15 * REAL_ROW);
        // Multiplying φ by j takes (x, y) to (−y, x).
        FloatVector old = x0;
        x0 = y0.neg();
        y0 = old;
        old = x3;
        x3 = y3.neg();
        y3 = old;
        old = xu;
        xu = yu.neg();
        yu = old;
        old = xw;
        xw = yw.neg();
        yw = old;
      }
    }
  }

  @Override
  public void mseOfFour(Matrix out, Band inverse, int pair) {
    float[] g = inverse.values();
    float[] z = out.values();
    FloatVector cosines = broadcast(SPECIES, COSINES[pair]);
    float sin = SINES[pair];
    int floor = Float.floatToRawIntBits(LEAST_MSE);
    int stride = out.stride();
    for (int i = inverse.firstSample() & -WIDTH; i < inverse.endSample(); i += WIDTH) {
      int at = inverse.at(0, i) & INDEX;
      FloatVector s0 =
          fromArray(SPECIES, g, at)
              .add(fromArray(SPECIES, g, at + 3 * REAL_ROW))
              .add(
                  fromArray(SPECIES, g, at + 8 * REAL_ROW)
                      .add(fromArray(SPECIES, g, at + 15 * REAL_ROW)))
              .mul(0.5f);
      FloatVector x0 =
          fromArray(SPECIES, g, at + 4 * REAL_ROW).add(fromArray(SPECIES, g, at + 11 * REAL_ROW));
      FloatVector y0 =
          fromArray(SPECIES, g, at + 5 * REAL_ROW).add(fromArray(SPECIES, g, at + 12 * REAL_ROW));
      FloatVector su =
          fromArray(SPECIES, g, at + REAL_ROW)
              .add(fromArray(SPECIES, g, at + 13 * REAL_ROW))
              .fma(
                  cosines,
                  fromArray(SPECIES, g, at + 2 * REAL_ROW)
                      .add(fromArray(SPECIES, g, at + 14 * REAL_ROW))
                      .mul(-sin));
      FloatVector xu =
          fromArray(SPECIES, g, at + 9 * REAL_ROW)
              .add(fromArray(SPECIES, g, at + 6 * REAL_ROW))
              .fma(
                  cosines,
                  fromArray(SPECIES, g, at + 7 * REAL_ROW)
                      .sub(fromArray(SPECIES, g, at + 10 * REAL_ROW))
                      .mul(sin));
      FloatVector yu =
          fromArray(SPECIES, g, at + 10 * REAL_ROW)
              .add(fromArray(SPECIES, g, at + 7 * REAL_ROW))
              .fma(
                  cosines,
                  fromArray(SPECIES, g, at + 9 * REAL_ROW)
                      .sub(fromArray(SPECIES, g, at + 6 * REAL_ROW))
                      .mul(sin));
      FloatVector a = s0.add(su);
      FloatVector b = s0.sub(su);
      FloatVector gapA = x0.add(xu);
      FloatVector gapB = x0.sub(xu);
      for (int coPhase = 0; coPhase < 2; coPhase++) {
        FloatVector e0 = a.add(gapA).reinterpretAsInts().max(floor).reinterpretAsFloats();
        FloatVector e1 = b.add(gapB).reinterpretAsInts().max(floor).reinterpretAsFloats();
        FloatVector e2 = a.sub(gapA).reinterpretAsInts().max(floor).reinterpretAsFloats();
        FloatVector e3 = b.sub(gapB).reinterpretAsInts().max(floor).reinterpretAsFloats();
        int to = out.at(coPhase, i);
        e0.intoArray(z, to + 2 * stride);
        e1.intoArray(z, to + 4 * stride);
        e2.intoArray(z, to + 6 * stride);
        e3.intoArray(z, to + 8 * stride);
        e0.mul(e1).mul(e2.mul(e3)).intoArray(z, to);
        gapA = y0.neg().sub(yu);
        gapB = y0.neg().add(yu);
      }
    }
  }

  @Override
  public void productsOfOneAndTwo(Matrix out, Band gramInBases) {
    float[] g = gramInBases.values();
    float[] z = out.values();
    int stride = out.stride();
    for (int i = gramInBases.firstSample() & -WIDTH; i < gramInBases.endSample(); i += WIDTH) {
      for (int coPhase = 0; coPhase < 2; coPhase++) {
        int at = gramInBases.at(16 * coPhase, i) & INDEX;
        int to = out.at(coPhase, i);
        ONE.div(fromArray(SPECIES, g, at).add(2)).intoArray(z, to);
        ONE.div(fromArray(SPECIES, g, at + 8 * REAL_ROW).add(2)).intoArray(z, to + 2 * stride);
        ONE.div(fromArray(SPECIES, g, at + 3 * REAL_ROW).add(2)).intoArray(z, to + 4 * stride);
        ONE.div(fromArray(SPECIES, g, at + 15 * REAL_ROW).add(2)).intoArray(z, to + 6 * stride);
        FloatVector a0 = fromArray(SPECIES, g, at).add(4);
        FloatVector a1 = fromArray(SPECIES, g, at + 3 * REAL_ROW).add(4);
        FloatVector a2 = fromArray(SPECIES, g, at + 8 * REAL_ROW).add(4);
        FloatVector a3 = fromArray(SPECIES, g, at + 15 * REAL_ROW).add(4);
        IntVector floor0 = a0.mul(4).reinterpretAsInts();
        IntVector floor1 = a1.mul(4).reinterpretAsInts();
        FloatVector re = fromArray(SPECIES, g, at + 4 * REAL_ROW);
        FloatVector im = fromArray(SPECIES, g, at + 5 * REAL_ROW);
        FloatVector both = a0.mul(a2);
        FloatVector determinant =
            both.sub(im.fma(im, re.mul(re))).reinterpretAsInts().max(floor0).reinterpretAsFloats();
        both.div(determinant.mul(determinant)).intoArray(z, to + 8 * stride);
        re = fromArray(SPECIES, g, at + 9 * REAL_ROW);
        im = fromArray(SPECIES, g, at + 10 * REAL_ROW);
        both = a0.mul(a3);
        determinant =
            both.sub(im.fma(im, re.mul(re))).reinterpretAsInts().max(floor0).reinterpretAsFloats();
        both.div(determinant.mul(determinant)).intoArray(z, to + 10 * stride);
        re = fromArray(SPECIES, g, at + 11 * REAL_ROW);
        im = fromArray(SPECIES, g, at + 12 * REAL_ROW);
        both = a1.mul(a3);
        determinant =
            both.sub(im.fma(im, re.mul(re))).reinterpretAsInts().max(floor1).reinterpretAsFloats();
        both.div(determinant.mul(determinant)).intoArray(z, to + 12 * stride);
        re = fromArray(SPECIES, g, at + 6 * REAL_ROW);
        im = fromArray(SPECIES, g, at + 7 * REAL_ROW);
        both = a1.mul(a2);
        determinant =
            both.sub(im.fma(im, re.mul(re))).reinterpretAsInts().max(floor1).reinterpretAsFloats();
        both.div(determinant.mul(determinant)).intoArray(z, to + 14 * stride);
      }
    }
  }
}
