package org.nrsched.radio.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.nrsched.radio.kernels.VectorKernels.SPECIES;
import static org.nrsched.radio.kernels.VectorKernels.WIDTH;

import jdk.incubator.vector.FloatVector;

/** {@link BeamKernels} in the manner of {@link VectorKernels}. */
final class VectorBeamKernels extends BeamKernels {
  @Override
  public void turnGram(Matrix out, Matrix ports, float cos, float sin) {
    float[] g = ports.values();
    float[] z = out.values();
    int step = ports.stride();
    int partStep = 2 * out.stride();
    FloatVector cosines = broadcast(SPECIES, cos);
    for (int i = 0; i < out.columns(); i += WIDTH) {
      int at = ports.offset() + i;
      FloatVector r01 =
          fromArray(SPECIES, g, at + step)
              .fma(cosines, fromArray(SPECIES, g, at + 2 * step).mul(-sin));
      FloatVector i01 =
          fromArray(SPECIES, g, at + 2 * step)
              .fma(cosines, fromArray(SPECIES, g, at + step).mul(sin));
      FloatVector r23 =
          fromArray(SPECIES, g, at + 13 * step)
              .fma(cosines, fromArray(SPECIES, g, at + 14 * step).mul(-sin));
      FloatVector i23 =
          fromArray(SPECIES, g, at + 14 * step)
              .fma(cosines, fromArray(SPECIES, g, at + 13 * step).mul(sin));
      FloatVector r03 =
          fromArray(SPECIES, g, at + 9 * step)
              .fma(cosines, fromArray(SPECIES, g, at + 10 * step).mul(-sin));
      FloatVector i03 =
          fromArray(SPECIES, g, at + 10 * step)
              .fma(cosines, fromArray(SPECIES, g, at + 9 * step).mul(sin));
      FloatVector r12 =
          fromArray(SPECIES, g, at + 6 * step)
              .fma(cosines, fromArray(SPECIES, g, at + 7 * step).mul(sin));
      FloatVector i12 =
          fromArray(SPECIES, g, at + 7 * step)
              .fma(cosines, fromArray(SPECIES, g, at + 6 * step).mul(-sin));
      FloatVector sumA =
          fromArray(SPECIES, g, at).add(fromArray(SPECIES, g, at + 3 * step)).mul(0.5f);
      FloatVector gapA =
          fromArray(SPECIES, g, at).sub(fromArray(SPECIES, g, at + 3 * step)).mul(0.5f);
      FloatVector sumD =
          fromArray(SPECIES, g, at + 8 * step).add(fromArray(SPECIES, g, at + 15 * step)).mul(0.5f);
      FloatVector gapD =
          fromArray(SPECIES, g, at + 8 * step).sub(fromArray(SPECIES, g, at + 15 * step)).mul(0.5f);

      FloatVector x0 =
          fromArray(SPECIES, g, at + 4 * step).add(fromArray(SPECIES, g, at + 11 * step));
      FloatVector x3 =
          fromArray(SPECIES, g, at + 4 * step).sub(fromArray(SPECIES, g, at + 11 * step));
      FloatVector xu = r03.add(r12);
      FloatVector xw = i03.sub(i12);
      FloatVector y0 =
          fromArray(SPECIES, g, at + 5 * step).add(fromArray(SPECIES, g, at + 12 * step));
      FloatVector y3 =
          fromArray(SPECIES, g, at + 5 * step).sub(fromArray(SPECIES, g, at + 12 * step));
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
        int to = out.offset() + coPhase * out.stride() + i;
        s0.add(su).add(x0).add(xu).intoArray(z, to);
        s3.add(x3).intoArray(z, to + partStep);
        sw.add(xw).intoArray(z, to + 2 * partStep);
        s0.sub(su).add(x0).sub(xu).intoArray(z, to + 3 * partStep);
        d0.add(du).intoArray(z, to + 4 * partStep);
        y0.add(yu).intoArray(z, to + 5 * partStep);
        d3.add(yw).intoArray(z, to + 6 * partStep);
        y3.sub(dw).intoArray(z, to + 7 * partStep);
        s0.add(su).sub(x0).sub(xu).intoArray(z, to + 8 * partStep);
        d3.sub(yw).intoArray(z, to + 9 * partStep);
        dw.add(y3).intoArray(z, to + 10 * partStep);
        d0.sub(du).intoArray(z, to + 11 * partStep);
        y0.sub(yu).intoArray(z, to + 12 * partStep);
        s3.sub(x3).intoArray(z, to + 13 * partStep);
        sw.sub(xw).intoArray(z, to + 14 * partStep);
        s0.sub(su).sub(x0).add(xu).intoArray(z, to + 15 * partStep);
        // A quarter turn of φ takes (x, y) to (−y, x).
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
}
