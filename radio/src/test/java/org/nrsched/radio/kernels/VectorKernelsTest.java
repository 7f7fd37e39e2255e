package org.nrsched.radio.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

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
    note.accept(Matrix.real(rows, lanes), out -> kernels.multiplyReal(out, a, b));
    note.accept(
        Matrix.complex(1, lanes), out -> kernels.dot(out, c, -1, b.rows(0, rows), c.rows(1, rows)));
    note.accept(
        RandomMatrices.complex(rows, lanes, 2, random), out -> kernels.divideByRoot(out, b));
    note.accept(Matrix.real(1, lanes), out -> kernels.errorOfOne(out, b));
    note.accept(Matrix.real(3, lanes), out -> kernels.errorsOfTwo(out, b));
    note.accept(Matrix.real(5, lanes), out -> kernels.errorsOfFour(out, b));
    return results;
  }
}
