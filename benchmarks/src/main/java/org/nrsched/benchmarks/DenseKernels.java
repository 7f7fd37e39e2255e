package org.nrsched.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.Scratch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/**
 * The vector kernels at the sizes that a 4×4 link gives them. A score in operations a nanosecond is
 * GFLOP/s, of useful operations only.
 */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class DenseKernels extends Measured {
  private static final int TAPS = 24;
  private static final int RAYS = 20;
  private static final int PAIRS = 16;
  private static final int SAMPLES = 80;
  private static final int FORMS = 64;
  private static final int INTERFERING_LAYERS = 2;
  private static final int STEPS = 100_000;

  private final Matrix phasors = filled(Matrix.complex(4, RAYS));
  private final Matrix rays = filled(Matrix.packed(RAYS, PAIRS));
  private final Band taps = filled(Band.complex(TAPS, 0, PAIRS));
  private final Matrix forms = filled(Matrix.real(FORMS, PAIRS));
  private final Band shifts = filled(Band.complex(TAPS, 0, SAMPLES));
  private final Band channel = filled(Band.complex(PAIRS, 0, SAMPLES));
  private final Band gram = filled(Band.real(PAIRS, 0, SAMPLES));
  private final Band weights = filled(Band.complex(4 * INTERFERING_LAYERS, 0, SAMPLES));
  private final Matrix tap = Matrix.complex(4, PAIRS);
  private final Band response = Band.complex(PAIRS, 0, SAMPLES);
  private final Band formValues = Band.real(FORMS, 0, SAMPLES);
  private final Band bases = Band.real(2 * PAIRS, 0, SAMPLES);
  private final Band sum = Band.real(PAIRS, 0, SAMPLES);
  private final Matrix mse = Matrix.real(5, SAMPLES);
  private final Scratch scratch = new Scratch();
  private final Kernels kernels = vectors();
  private long state = 1;

  @Benchmark
  @OperationsPerInvocation(8 * 4 * RAYS * PAIRS)
  public void raysToTap() {
    kernels.multiply(tap, phasors, rays);
  }

  @Benchmark
  @OperationsPerInvocation(8 * PAIRS * TAPS * SAMPLES)
  public void tapsToBand() {
    kernels.multiplyTransposed(response, taps, shifts);
  }

  @Benchmark
  @OperationsPerInvocation(2 * FORMS * PAIRS * SAMPLES)
  public void beamSearch() {
    kernels.real().multiply(formValues, forms, gram);
  }

  @Benchmark
  @OperationsPerInvocation(8 * 4 * PAIRS * SAMPLES)
  public void precode() {
    kernels.antennas().precode(response, channel, channel, 4);
  }

  /** Two bases take 8 FMAs, and 80 sums and products. */
  @Benchmark
  @OperationsPerInvocation((2 * 8 + 80) * SAMPLES)
  public void fourPortBases() {
    kernels.beams().changeBasis(bases, gram, 1);
  }

  /** An interferer's layer is precoded, and adds to six complex entries and four real ones. */
  @Benchmark
  @OperationsPerInvocation((8 * PAIRS + 8 * 6 + 4 * 4) * INTERFERING_LAYERS * SAMPLES)
  public void covariance() {
    kernels.antennas().addCovariance(sum, channel, weights, 4, scratch);
  }

  /** A lane takes 56 FMAs and 29 other operations, of which 4 are divisions. */
  @Benchmark
  @OperationsPerInvocation((2 * 56 + 29) * SAMPLES)
  public void mmse() {
    kernels.fourLayers().factor(sum, gram, 1);
    kernels.fourLayers().mse(mse, sum);
  }

  /** The clock in GHz, from a chain of one-cycle steps, to work out the peak FMA rate. */
  @Benchmark
  @OperationsPerInvocation(6 * STEPS)
  public long clock() {
    long x = state;
    for (int step = 0; step < STEPS; step++) {
      x ^= x << 13;
      x ^= x >>> 7;
      x ^= x << 17;
    }
    state = x;
    return x;
  }

  private static Kernels vectors() {
    Kernels.expect(Integer.MAX_VALUE);
    return Kernels.fastest();
  }

  private static Matrix filled(Matrix matrix) {
    fill(matrix.values());
    return matrix;
  }

  private static Band filled(Band band) {
    fill(band.values());
    return band;
  }

  private static void fill(float[] values) {
    SplittableRandom random = new SplittableRandom(Workloads.SEED);
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) random.nextDouble(0.01, 0.1);
    }
  }
}
