package org.nrsched.radio.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.zero;
import static org.nrsched.radio.kernels.Vectors.INTS;
import static org.nrsched.radio.kernels.Vectors.ONE;
import static org.nrsched.radio.kernels.Vectors.ONE_BITS;
import static org.nrsched.radio.kernels.Vectors.SPECIES;
import static org.nrsched.radio.kernels.Vectors.WIDTH;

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
    float[] values = rows.values();
    int first = rows.offset();
    int second = rows.at(Math.min(1, rows.rows() - 1), 0);
    IntVector sum = IntVector.zero(INTS);
    for (int lane = 0; lane < Matrix.LANES; lane += WIDTH) {
      FloatVector product = broadcast(SPECIES, 1f);
      for (int i = lane; i < rows.columns(); i += Matrix.LANES) {
        IntVector least =
            fromArray(SPECIES, values, first + i)
                .reinterpretAsInts()
                .min(fromArray(SPECIES, values, second + i).reinterpretAsInts());
        for (int row = 2; row < rows.rows(); row++) {
          least = least.min(fromArray(SPECIES, values, rows.at(row, i)).reinterpretAsInts());
        }
        least =
            least
                .sub(ONE_BITS)
                .and(
                    IntVector.fromArray(INTS, KEPT_LANES, Math.max(0, i + WIDTH - rows.columns())));
        sum = sum.add(least.and(~MANTISSA).lanewise(VectorOperators.ASHR, DROPPED_BITS));
        product = product.mul(least.and(MANTISSA).or(ONE_BITS).reinterpretAsFloats());
      }
      IntVector bits = product.reinterpretAsInts();
      FloatVector m = bits.and(MANTISSA).or(ONE_BITS).reinterpretAsFloats().sub(ONE);
      FloatVector series =
          broadcast(SPECIES, LOGARITHM[0])
              .fma(m, broadcast(SPECIES, LOGARITHM[1]))
              .fma(m, broadcast(SPECIES, LOGARITHM[2]))
              .fma(m, broadcast(SPECIES, LOGARITHM[3]))
              .fma(m, broadcast(SPECIES, LOGARITHM[4]));
      sum =
          sum.add(
              bits.add(m.sub(m.mul(m)).fma(series, ONE).reinterpretAsInts())
                  .sub(TWO_ONES)
                  .lanewise(VectorOperators.ASHR, DROPPED_BITS));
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
  public void sinrs(
      Matrix out, Matrix mse, float maxMse, float noise, float leak, float distortion) {
    for (int row = 0; row < out.rows(); row++) {
      for (int i = 0; i < out.columns(); i += WIDTH) {
        FloatVector ideal =
            broadcast(SPECIES, maxMse)
                .div(fromArray(SPECIES, mse.values(), mse.at(row, i)))
                .sub(ONE)
                .reinterpretAsInts()
                .max(Float.floatToRawIntBits(LEAST_SINR))
                .reinterpretAsFloats();
        ideal
            .mul(ideal)
            .div(
                ideal
                    .fma(broadcast(SPECIES, distortion), broadcast(SPECIES, leak))
                    .fma(ideal, broadcast(SPECIES, noise)))
            .intoArray(out.values(), out.at(row, i));
      }
    }
  }

  @Override
  public float greatestSum(Matrix rows) {
    IntVector greatest = IntVector.zero(INTS);
    for (int i = 0; i < rows.columns(); i += WIDTH) {
      FloatVector sum = zero(SPECIES);
      for (int row = 0; row < rows.rows(); row++) {
        sum = sum.add(fromArray(SPECIES, rows.values(), rows.at(row, i)));
      }
      IntVector kept =
          IntVector.fromArray(INTS, KEPT_LANES, Math.max(0, i + WIDTH - rows.columns()));
      greatest = greatest.max(sum.reinterpretAsInts().and(kept));
    }
    return Float.intBitsToFloat(greatest.reduceLanes(VectorOperators.MAX));
  }

  @Override
  public void decays(Matrix out, Matrix sinrs, float base, float halvings) {
    float[] values = sinrs.values();
    float[] z = out.values();
    for (int i = 0; i < sinrs.columns(); i += WIDTH) {
      FloatVector sum = zero(SPECIES);
      for (int at = sinrs.at(0, i), end = sinrs.at(sinrs.rows(), i);
          at < end;
          at += sinrs.stride()) {
        FloatVector x =
            fromArray(SPECIES, values, at)
                .sub(base)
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
        sum =
            sum.add(
                power
                    .reinterpretAsInts()
                    .sub(whole.reinterpretAsInts().lanewise(VectorOperators.LSHL, 23))
                    .reinterpretAsFloats());
      }
      sum.intoArray(z, out.offset() + i);
    }
  }

  @Override
  public boolean mark(int[] marks, Matrix values, float limit, int mark) {
    IntVector unmarked = IntVector.zero(INTS);
    for (int i = 0; i < values.columns(); i += WIDTH) {
      // A negative difference has its top bit set, which the shift spreads over the lane.
      IntVector missed =
          broadcast(SPECIES, limit)
              .sub(fromArray(SPECIES, values.values(), values.offset() + i))
              .reinterpretAsInts()
              .lanewise(VectorOperators.ASHR, 31);
      IntVector raised = missed.not().and(mark).max(IntVector.fromArray(INTS, marks, i));
      raised.intoArray(marks, i);
      IntVector kept =
          IntVector.fromArray(INTS, KEPT_LANES, Math.max(0, i + WIDTH - values.columns()));
      unmarked = unmarked.min(raised.sub(1).and(kept));
    }
    return unmarked.reduceLanes(VectorOperators.MIN) == 0;
  }
}
