package org.nrsched.radio.kernels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nrsched.core.internal.Decibels;

/** Runs every kernel on a random window, and notes what it writes there. */
public final class KernelTrial {
  private final List<Number> results = new ArrayList<>();
  private final Kernels kernels;
  private final SplittableRandom random;
  private final int rows;
  private final int first;
  private final int end;

  private KernelTrial(Kernels kernels, long seed) {
    this.kernels = kernels;
    random = new SplittableRandom(seed);
    rows = 1 + random.nextInt(19);
    first = random.nextInt(30);
    end = first + 1 + random.nextInt(60);
  }

  public static List<Number> onVectors(long seed) throws ReflectiveOperationException {
    return new KernelTrial(VectorModule.load(), seed).results();
  }

  static List<Number> onScalars(long seed) {
    return new KernelTrial(new Kernels(), seed).results();
  }

  private List<Number> results() {
    products();
    antennas();
    solves();
    reports();
    return results;
  }

  private void products() {
    Matrix a = RandomMatrices.complex(rows, 16, 2, random);
    Matrix b = RandomMatrices.complex(16, end + 3, 2, random).columns(3, end);
    int[] angles = random.ints(Matrix.padded(end)).toArray();
    note(Matrix.complex(rows, end), out -> kernels.multiply(out, a, b));
    note(Matrix.complex(4, end), out -> kernels.rotate(out, b.rows(0, 4), angles, rows - 4, 0.7f));
    note(complex(rows), out -> kernels.multiply(out, a, complex(16)));
    note(
        complex(rows),
        out ->
            kernels.multiplyTransposed(
                out, RandomMatrices.band(5, 0, rows, 2, random), complex(5)));
    note(
        real(rows),
        out -> kernels.real().multiply(out, real(rows).tile(first & -Matrix.LANES), real(16)));
    note(
        complex(rows),
        out -> kernels.real().blend(out, complex(RealKernels.BLENDED * rows), a.values()));
    note(
        real(2),
        out ->
            kernels
                .real()
                .scaleRows(out, real(rows), new int[] {rows - 1, 0}, new float[] {0.3f, -2}));
  }

  private void antennas() {
    AntennaKernels antennas = kernels.antennas();
    int layers = 1 + rows % 4;
    int ports = 1 + random.nextInt(4);
    note(complex(1), out -> antennas.dot(out, complex(1), -1, complex(rows), complex(rows)));
    note(complex(rows), out -> antennas.divideByRoot(out, real(1)));
    note(
        complex(4 * layers),
        out -> antennas.precode(out, complex(4 * ports), complex(layers * ports), 4));
    note(real(layers * layers), out -> antennas.gram(out, complex(4 * layers), 4));
    note(
        real(16),
        out ->
            antennas.addCovariance(
                out, complex(4 * ports), complex(layers * ports), 4, new Scratch()));
  }

  private void solves() {
    MmseKernels mmse = kernels.mmse();
    note(real(32), out -> kernels.beams().changeBasis(out, real(16), rows % 4));
    note(Matrix.real(16, end), first, out -> kernels.beams().productsOfOneAndTwo(out, real(32)));
    note(Matrix.real(10, end), first, out -> kernels.beams().mseOfFour(out, real(16), rows % 4));
    note(Matrix.real(1, end), first, out -> mmse.mseOfOne(out, real(1), 0.5f));
    note(Matrix.real(3, end), first, out -> mmse.mseOfTwo(out, real(16), 0.5f, rows % 2, 3));
    note(Matrix.real(4, end), first, out -> mmse.mseOfThree(out, real(16), 0.5f, 2 + rows % 2));
    note(real(16), kernels.fourLayers()::invert);
    note(real(16), out -> kernels.fourLayers().factor(out, real(16), 0.5f));
    note(Matrix.real(5, end), first, out -> kernels.fourLayers().mse(out, real(16)));
  }

  private void reports() {
    ReportKernels reports = kernels.reports();
    Matrix mse = Matrix.real(8, end);
    IntStream.range(0, 8 * end)
        .forEach(i -> mse.set(i / end, i % end, Decibels.toLinear(random.nextDouble(-30, 0))));
    Matrix tags = Matrix.real(1, end);

    note(tags, out -> reports.least(out, mse.rows(0, 4)));
    results.add(reports.sumOfLeastBits(mse.rows(0, 1 + rows % 4)));
    note(Matrix.real(2, end), out -> reports.pick(out, mse, tags));
    note(mse, out -> reports.sinrs(out, mse, 0.9f, 0.5f, 1.2f, 0.001f));
    Matrix sinrs = mse.rows(0, 1 + rows % 4);
    Matrix decays = Matrix.real(1, end);
    results.add(reports.greatestSum(sinrs));
    note(decays, out -> reports.decays(out, sinrs, -0.3f, 0.4f));
    int[] marks = new int[Matrix.padded(end)];
    for (int mark = 6; mark > 0; mark--) {
      results.add(reports.mark(marks, decays, (6.5f - mark) * sinrs.rows() / 5, mark) ? 1 : 0);
    }
    Arrays.stream(marks, 0, end).forEach(results::add);
  }

  private Band complex(int count) {
    return RandomMatrices.band(count, first, end, 2, random);
  }

  private Band real(int count) {
    Band band = Band.real(count, first, end);
    IntStream.range(0, band.values().length)
        .forEach(i -> band.values()[i] = (float) random.nextDouble(-2, 2));
    return band;
  }

  private void note(Band out, Consumer<Band> kernel) {
    kernel.accept(out);
    for (int row = 0; row < out.rows(); row++) {
      for (int i = first; i < end; i++) {
        results.addAll(List.of(out.re(row, i), out.im(row, i)));
      }
    }
  }

  private void note(Matrix out, Consumer<Matrix> kernel) {
    note(out, 0, kernel);
  }

  private void note(Matrix out, int firstColumn, Consumer<Matrix> kernel) {
    kernel.accept(out);
    for (int row = 0; row < out.rows(); row++) {
      for (int i = firstColumn; i < end; i++) {
        results.addAll(List.of(out.re(row, i), out.im(row, i)));
      }
    }
  }
}
