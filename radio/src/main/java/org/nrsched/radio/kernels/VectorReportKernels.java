package org.nrsched.radio.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.zero;
import static org.nrsched.radio.kernels.VectorKernels.INTS;
import static org.nrsched.radio.kernels.VectorKernels.ONE;
import static org.nrsched.radio.kernels.VectorKernels.ONE_BITS;
import static org.nrsched.radio.kernels.VectorKernels.SPECIES;
import static org.nrsched.radio.kernels.VectorKernels.WIDTH;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/** {@link ReportKernels} in the manner of {@link VectorKernels}. */
final class VectorReportKernels extends ReportKernels {
  /** As a mask, the vector from place n on keeps all but its last n lanes. */
  private static final int[] KEPT_LANES =
      IntStream.range(0, 2 * WIDTH).map(i -> i < WIDTH ? -1 : 0).toArray();

  @Override
  public void least(Matrix out, Matrix rows) {
    for (int i = 0; i < out.columns(); i += WIDTH) {
      IntVector least =
          fromArray(SPECIES, rows.values(), rows.at(0, i)).reinterpretAsInts().and(~3);
      for (int row = 1; row < rows.rows(); row++) {
        least =
            least.min(
                fromArray(SPECIES, rows.values(), rows.at(row, i))
                    .reinterpretAsInts()
                    .and(~3)
                    .or(row));
      }
      least.reinterpretAsFloats().intoArray(out.values(), out.offset() + i);
    }
  }

  @Override
  int sumOfLeastBits(Matrix rows) {
    IntVector sum = IntVector.zero(INTS);
    for (int i = 0; i < rows.columns(); i += WIDTH) {
      IntVector least = fromArray(SPECIES, rows.values(), rows.at(0, i)).reinterpretAsInts();
      for (int row = 1; row < rows.rows(); row++) {
        least = least.min(fromArray(SPECIES, rows.values(), rows.at(row, i)).reinterpretAsInts());
      }
      FloatVector m = least.and(MANTISSA).or(ONE_BITS).reinterpretAsFloats().sub(ONE);
      FloatVector series =
          broadcast(SPECIES, LOGARITHM[0])
              .fma(m, broadcast(SPECIES, LOGARITHM[1]))
              .fma(m, broadcast(SPECIES, LOGARITHM[2]))
              .fma(m, broadcast(SPECIES, LOGARITHM[3]))
              .fma(m, broadcast(SPECIES, LOGARITHM[4]));
      IntVector kept =
          IntVector.fromArray(INTS, KEPT_LANES, Math.max(0, i + WIDTH - rows.columns()));
      sum =
          sum.add(
              least
                  .sub(ONE_BITS)
                  .add(m.sub(m.mul(m)).fma(series, ONE).reinterpretAsInts())
                  .lanewise(VectorOperators.ASHR, DROPPED_BITS)
                  .and(kept));
    }
    return sum.reduceLanes(VectorOperators.ADD);
  }

  @Override
  public void pick(Matrix out, Matrix groups, Matrix tags) {
    int size = groups.rows() / out.rows();
    for (int row = 0; row < out.rows(); row++) {
      for (int i = 0; i < out.columns(); i += WIDTH) {
        IntVector tag =
            fromArray(SPECIES, tags.values(), tags.offset() + i).reinterpretAsInts().and(3);
        IntVector picked = zero(SPECIES).reinterpretAsInts();
        for (int k = 0; k < size; k++) {
          IntVector isThis =
              tag.lanewise(VectorOperators.XOR, k).sub(1).lanewise(VectorOperators.ASHR, 31);
          picked =
              picked.or(
                  isThis.and(
                      fromArray(SPECIES, groups.values(), groups.at(row * size + k, i))
                          .reinterpretAsInts()));
        }
        picked.reinterpretAsFloats().intoArray(out.values(), out.at(row, i));
      }
    }
  }

  @Override
  public void sinrs(Matrix errors, float whole, float noise, float leak, float distortion) {
    for (int i = errors.offset(); i < errors.offset() + errors.columns(); i += WIDTH) {
      FloatVector known =
          broadcast(SPECIES, whole)
              .div(fromArray(SPECIES, errors.values(), i))
              .sub(ONE)
              .reinterpretAsInts()
              .max(Float.floatToRawIntBits(LEAST_SINR))
              .reinterpretAsFloats();
      known
          .mul(known)
          .div(
              known
                  .fma(broadcast(SPECIES, distortion), broadcast(SPECIES, leak))
                  .fma(known, broadcast(SPECIES, noise)))
          .intoArray(errors.values(), i);
    }
  }

  @Override
  public void highestStep(Matrix out, Matrix sinrs, EesmSteps steps) {
    for (int i = 0; i < out.columns(); i += WIDTH) {
      IntVector kept =
          IntVector.fromArray(INTS, KEPT_LANES, Math.max(0, i + WIDTH - out.columns()));
      FloatVector sum = zero(SPECIES);
      for (int row = 0; row < sinrs.rows(); row++) {
        sum = sum.add(fromArray(SPECIES, sinrs.values(), sinrs.at(row, i)));
      }
      float greatest =
          Float.intBitsToFloat(sum.reinterpretAsInts().and(kept).reduceLanes(VectorOperators.MAX));
      descend(steps.highestForMean(greatest / sinrs.rows()), out, sinrs, steps, i);
    }
  }

  /**
   * Tries the steps from one down, until every lane has met one. Lanes past the end count as
   * settled.
   */
  private static void descend(int firstStep, Matrix out, Matrix sinrs, EesmSteps steps, int lane) {
    float[] values = sinrs.values();
    int first = sinrs.at(0, lane);
    int end = sinrs.at(sinrs.rows(), lane);
    IntVector highest =
        IntVector.fromArray(INTS, KEPT_LANES, Math.max(0, lane + WIDTH - out.columns())).add(1);
    for (int step = firstStep; step > 0 && highest.eq(0).anyTrue(); step--) {
      FloatVector halvings = broadcast(SPECIES, steps.halvings()[step]);
      FloatVector decays = zero(SPECIES);
      for (int at = first; at < end; at += sinrs.stride()) {
        FloatVector x =
            fromArray(SPECIES, values, at)
                .mul(halvings)
                .reinterpretAsInts()
                .min(Float.floatToRawIntBits(MOST_HALVINGS))
                .reinterpretAsFloats();
        FloatVector whole = x.add(ROUNDING);
        FloatVector rest = whole.sub(ROUNDING).sub(x);
        FloatVector power =
            broadcast(SPECIES, POWERS_OF_TWO[0])
                .fma(rest, broadcast(SPECIES, POWERS_OF_TWO[1]))
                .fma(rest, broadcast(SPECIES, POWERS_OF_TWO[2]))
                .fma(rest, broadcast(SPECIES, POWERS_OF_TWO[3]))
                .fma(rest, broadcast(SPECIES, POWERS_OF_TWO[4]))
                .fma(rest, ONE);
        decays =
            decays.add(
                power
                    .reinterpretAsInts()
                    .sub(whole.reinterpretAsInts().lanewise(VectorOperators.LSHL, 23))
                    .reinterpretAsFloats());
      }
      // A negative difference has its top bit set, which the shift spreads over the lane.
      IntVector missed =
          broadcast(SPECIES, sinrs.rows() * steps.mostDecay()[step])
              .sub(decays)
              .reinterpretAsInts()
              .lanewise(VectorOperators.ASHR, 31);
      highest = missed.not().and(step).max(highest);
    }
    highest.reinterpretAsFloats().intoArray(out.values(), out.offset() + lane);
  }
}
