package org.nrsched.radio.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nrsched.core.internal.Decibels;

class VectorKernelsTest {
  private static final Kernels VECTORS = VectorModule.load().orElseThrow();

  @Property(tries = 60, seed = "1")
  void everyKernelGivesTheBitsOfItsScalarVersion(@ForAll long seed) {
    assertThat(results(VECTORS, seed)).isEqualTo(results(new Kernels(), seed));
  }

  private static List<Float> results(Kernels kernels, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int rows = 1 + random.nextInt(9);
    int lanes = 1 + random.nextInt(90);
    Matrix a = RandomMatrices.complex(rows, 16, 2, random);
    Matrix b = RandomMatrices.complex(16, lanes + 3, 2, random).columns(3, lanes);
    Matrix c = RandomMatrices.complex(16, lanes, 2, random);
    List<Float> results = new ArrayList<>();
    BiConsumer<Matrix, Consumer<Matrix>> note =
        (out, kernel) -> {
          kernel.accept(out);
          for (int i = 0; i < out.rows() * lanes; i++) {
            results.addAll(List.of(out.re(i / lanes, i % lanes), out.im(i / lanes, i % lanes)));
          }
        };
    note.accept(Matrix.complex(rows, lanes), out -> kernels.multiply(out, a, b));
    int[] angles = random.ints(Matrix.padded(lanes)).toArray();
    note.accept(
        Matrix.complex(rows, lanes),
        out -> kernels.turn(out, b.rows(0, rows), angles, rows - 4, 0.7f));
    note.accept(Matrix.real(rows, lanes), out -> kernels.multiplyReal(out, a, b));
    note.accept(
        Matrix.complex(1, lanes),
        out -> kernels.antennas().dot(out, c, -1, b.rows(0, rows), c.rows(1, rows)));
    note.accept(
        RandomMatrices.complex(rows, lanes, 2, random),
        out -> kernels.antennas().divideByRoot(out, b));
    note.accept(
        Matrix.real(2, lanes),
        out -> kernels.scaleRows(out, b, new int[] {rows, 0}, new float[] {0.3f, -2}));
    note.accept(
        Matrix.complex(8, lanes), out -> kernels.antennas().precode(out, b, c.rows(0, 8), 4));
    note.accept(
        Matrix.real(16, lanes),
        out -> kernels.antennas().gram(out, b.rows(0, 4 + rows % 4 * 4), 1 + rows % 4));
    note.accept(
        RandomMatrices.complex(16, lanes, 2, random),
        out ->
            kernels
                .antennas()
                .addCovariance(out, b, c.rows(0, 4 + rows % 4 * 4), 4, new Scratch()));
    note.accept(Matrix.real(32, lanes), out -> kernels.beams().turnGram(out, b, 0.6f, -0.8f));
    note.accept(
        Matrix.complex(16, lanes), out -> kernels.multiplyTransposed(out, a, b.rows(0, rows)));
    Matrix errors = Matrix.real(8, lanes);
    IntStream.range(0, 8 * lanes)
        .forEach(
            i -> errors.set(i / lanes, i % lanes, Decibels.toLinear(random.nextDouble(-30, 0))));
    Matrix tags = Matrix.real(1, lanes);
    note.accept(tags, out -> kernels.reports().least(out, errors.rows(0, 4)));
    note.accept(Matrix.real(2, lanes), out -> kernels.reports().pick(out, errors, tags));
    note.accept(errors, out -> kernels.reports().sinrs(out.joined(8), 0.9f, 0.5f, 1.2f, 0.001f));
    EesmSteps steps =
        EesmSteps.of(15, step -> Decibels.toLinear(2 * step - 8), step -> 1 + step * step / 2.0);
    note.accept(
        Matrix.real(1, lanes),
        out -> kernels.reports().highestStep(out, errors.rows(0, 1 + rows % 4), steps));
    note.accept(Matrix.real(1, lanes), out -> kernels.mmse().errorOfOne(out, b, 0.5f));
    note.accept(
        Matrix.real(3, lanes), out -> kernels.mmse().errorsOfTwo(out, b, 0.5f, rows % 2, 3));
    note.accept(
        Matrix.real(4, lanes), out -> kernels.mmse().errorsOfThree(out, b, 0.5f, 2 + rows % 2));
    note.accept(Matrix.real(5, lanes), out -> kernels.mmse().errorsOfFour(out, b, 0.5f));
    return results;
  }
}
