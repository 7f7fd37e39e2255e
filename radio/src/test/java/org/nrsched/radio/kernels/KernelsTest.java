package org.nrsched.radio.kernels;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;

class KernelsTest {
  @Property(tries = 40, seed = "1")
  void aProductMatchesAMatrixLibrary(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Matrix a = RandomMatrices.complex(1 + random.nextInt(9), 1 + random.nextInt(25), 1, random);
    Matrix b = RandomMatrices.complex(a.columns(), 1 + random.nextInt(40), 1, random);
    Matrix out = Matrix.complex(a.rows(), b.columns());
    new Kernels().multiply(out, a, b);
    ZMatrixRMaj expected = new ZMatrixRMaj(a.rows(), b.columns());
    CommonOps_ZDRM.mult(inDoubles(a), inDoubles(b), expected);
    assertThat(inDoubles(out).data).containsExactly(expected.data, within(1e-5));
  }

  @Property(tries = 2000, seed = "1")
  void phasorsAreWithinFiveMillionths(@ForAll int angle) {
    assertThat((double) Phasors.cos(angle))
        .isCloseTo(cos(2 * Math.PI * 0x1p-32 * angle), within(5e-6));
    assertThat((double) Phasors.sin(angle))
        .isCloseTo(sin(2 * Math.PI * 0x1p-32 * angle), within(5e-6));
  }

  @Property(tries = 2000, seed = "1")
  void aTurnIsWithinTwoMillionths(@ForAll int angle, @ForAll short time) {
    Matrix gain = Matrix.complex(1, 1);
    gain.set(0, 0, 0, 1);
    Matrix out = Matrix.complex(1, 1);

    new Kernels().rotate(out, gain, new int[] {angle}, time, 1);

    double radians = 2 * Math.PI * 0x1p-32 * (angle * time);
    assertThat(new double[] {out.re(0, 0), out.im(0, 0)})
        .containsExactly(new double[] {-sin(radians), cos(radians)}, within(2e-6));
  }

  @Test
  void aSingularCorrelationStillHasAFactor() {
    assertThat(Cholesky.of(new double[][] {{1}, {1, 1}, {0.6, 0.6, 1}}))
        .isDeepEqualTo(new double[][] {{1, 0, 0}, {1, 0, 0}, {0.6, 0, 0.8}});
  }

  private static ZMatrixRMaj inDoubles(Matrix matrix) {
    ZMatrixRMaj copy = new ZMatrixRMaj(matrix.rows(), matrix.columns());
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        copy.set(row, column, matrix.re(row, column), matrix.im(row, column));
      }
    }
    return copy;
  }

  @Property(tries = 500, seed = "1")
  void aSumOfLogarithmsIsRightToTwoInAHundredThousandForEach(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Matrix rows = Matrix.real(2, random.nextBoolean() ? 1 : 275);
    double sum = 0;
    for (int i = 0; i < rows.columns(); i++) {
      rows.set(0, i, Math.exp(random.nextDouble(-80, 0.5)));
      rows.set(1, i, Math.exp(random.nextDouble(-3, 0.5)));
      sum += Math.log(Math.min(rows.re(0, i), rows.re(1, i)));
    }
    assertThat(Kernels.fastest().reports().sumOfLeastLogs(rows))
        .isCloseTo(sum, within(2e-5 * Math.sqrt(rows.columns())));
  }

  @Property(tries = 50, seed = "1")
  void bothProductsOnAWindowOfTheBandMatchPlainSums(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int rows = 1 + random.nextInt(40);
    int first = random.nextInt(50);
    int end = first + 1 + random.nextInt(50);
    Matrix a = RandomMatrices.complex(rows, 3, 1, random);
    Band transposed = Band.complex(3, 0, rows);
    IntStream.range(0, 3 * rows)
        .forEach(i -> transposed.set(i % 3, i / 3, a.re(i / 3, i % 3), a.im(i / 3, i % 3)));
    Band b = RandomMatrices.band(3, 0, 100, 1, random);
    Band straight = Band.complex(rows, first, end);
    Band turned = Band.complex(rows, first, end);
    Kernels.fastest().multiply(straight, a, b);
    Kernels.fastest().multiplyTransposed(turned, transposed, b);

    int row = random.nextInt(rows);
    for (int i = first; i < end; i++) {
      double re = 0;
      double im = 0;
      for (int k = 0; k < 3; k++) {
        re += a.re(row, k) * b.re(k, i) - a.im(row, k) * b.im(k, i);
        im += a.re(row, k) * b.im(k, i) + a.im(row, k) * b.re(k, i);
      }
      for (Band product : List.of(straight, turned)) {
        assertThat(new double[] {product.re(row, i), product.im(row, i)})
            .containsExactly(new double[] {re, im}, within(1e-5));
      }
    }
  }
}
