package org.nrsched.radio.fading;

import java.util.Arrays;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.Phasors;
import org.nrsched.radio.kernels.Scratch;

/**
 * One link's MIMO channel, as rays that arrive in taps. A ray has one Doppler shift, so the channel
 * is a pure function of time. A ray's gain on the antenna pair p·positions + q is {@code outer(p) ·
 * inner(q)}, which keeps a large array's rays small.
 *
 * @param delaysS each tap's delay
 * @param firstRays each tap's first ray, and then the number of rays
 * @param anglesPerSlot each ray's Doppler phase step in a slot, as an angle of {@link Phasors}
 * @param outer a row for each p, and a column for each ray
 * @param inner a row for each ray, and a column for each q
 * @param txAntennas the transmitter's antennas
 * @param receiverFirst whether a pair is rx·txAntennas + tx, and not tx·rxAntennas + rx
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Multipath(
    double[] delaysS,
    int[] firstRays,
    int[] anglesPerSlot,
    Matrix outer,
    Matrix inner,
    int txAntennas,
    boolean receiverFirst) {
  /** The most that {@link #timesAtOnce} returns. */
  public static final int MOST_TIMES = 4;

  /** Working memory for {@link #sumRays}. */
  public static final class Memory {
    private int[] angles = new int[0];
    private final Scratch rotated = new Scratch();
  }

  /**
   * Returns a channel whose gains are not factored. They have a column for each antenna pair,
   * tx·rxAntennas + rx.
   */
  public static Multipath whole(
      double[] delaysS, int[] firstRays, int[] anglesPerSlot, Matrix gains, int txAntennas) {
    Matrix ones = Matrix.packed(1, anglesPerSlot.length);
    ones.fill(1);
    return new Multipath(delaysS, firstRays, anglesPerSlot, ones, gains, txAntennas, false);
  }

  /** Returns the same channel, in the quicker form if all its pairs fit in one vector. */
  public Multipath multipliedOutIfSmall() {
    int positions = inner.columns();
    if (outer.rows() * positions > Matrix.LANES) {
      return this;
    }
    Matrix gains = Matrix.packed(inner.rows(), outer.rows() * positions);
    int[] columns = new int[gains.columns()];
    Arrays.setAll(
        columns,
        pair -> receiverFirst ? pair % txAntennas * rxAntennas() + pair / txAntennas : pair);
    for (int ray = 0; ray < gains.rows(); ray++) {
      multiplyOut(gains, ray, columns);
    }
    return whole(delaysS, firstRays, anglesPerSlot, gains, txAntennas);
  }

  private void multiplyOut(Matrix gains, int ray, int[] columnOfPair) {
    float[] in = inner.values();
    float[] out = gains.values();
    int first = inner.at(ray, 0);
    int row = gains.at(ray, 0);
    for (int p = 0, pair = 0; p < outer.rows(); p++) {
      float re = outer.re(p, ray);
      float im = outer.im(p, ray);
      for (int q = first; q < first + inner.columns(); q++) {
        int to = row + columnOfPair[pair++];
        out[to] = re * in[q] - im * in[q + inner.imaginary()];
        out[to + gains.imaginary()] = re * in[q + inner.imaginary()] + im * in[q];
      }
    }
  }

  public int rxAntennas() {
    return outer.rows() * inner.columns() / txAntennas;
  }

  /**
   * Returns room for the taps: a row for each pair, tx·rxAntennas + rx, and a column for each tap.
   */
  public Matrix newTaps() {
    return Matrix.packed(txAntennas * rxAntennas(), tapsStride()).columns(0, delaysS.length);
  }

  /** Rows are padded, so that those of one transmit port together fill whole vectors. */
  private int tapsStride() {
    int step = Matrix.LANES / Math.min(Matrix.LANES, Integer.lowestOneBit(rxAntennas()));
    return (delaysS.length + step - 1) / step * step;
  }

  /** Returns how many time steps are best summed together, on one read of the rays from memory. */
  public int timesAtOnce() {
    return outer.rows() == 1 ? MOST_TIMES : 1;
  }

  /** Returns the largest Doppler shift of any ray, in cycles per slot. */
  public double maxNormalisedDoppler() {
    long most = 0;
    for (int angle : anglesPerSlot) {
      most = Math.max(most, Math.abs((long) angle));
    }
    return 0x1p-32 * (double) most;
  }

  /**
   * Returns whether {@link #sumRays} gives each tap as one row, with a lane for each pair,
   * tx·rxAntennas + rx.
   */
  public boolean isWhole() {
    return outer.rows() == 1 && !receiverFirst;
  }

  /**
   * Returns the taps' gains at the knots of a window, times an amplitude. They lie in {@code out},
   * with a row for each time, p and tap, in that order, and a lane for each q.
   */
  public Band sumRays(
      int firstSlot, int stepSlots, Knots knots, float amplitude, Memory memory, Scratch out) {
    int rays = anglesPerSlot.length;
    int times = knots.count();
    if (memory.angles.length < Matrix.padded(rays)) {
      memory.angles = new int[Matrix.padded(rays)];
    }
    System.arraycopy(anglesPerSlot, 0, memory.angles, 0, rays);
    int rows = times * outer.rows();
    Matrix rotated = memory.rotated.complex(rows, rays);
    for (int time = 0; time < times; time++) {
      Kernels.fastest()
          .rotate(
              rotated.rows(time * outer.rows(), outer.rows()),
              outer,
              memory.angles,
              firstSlot + knots.step(time) * stepSlots,
              amplitude);
    }
    Band sums = out.complex(rows * delaysS.length, 0, inner.columns());
    for (int tap = 0; tap < delaysS.length; tap++) {
      int count = firstRays[tap + 1] - firstRays[tap];
      Kernels.fastest()
          .multiply(
              sums.everyNthRow(delaysS.length, tap, rows),
              rotated.columns(firstRays[tap], count),
              inner.rows(firstRays[tap], count));
    }
    return sums;
  }

  /** Copies one time of what {@link #sumRays} returned to a matrix from {@link #newTaps}. */
  public void transpose(Matrix taps, Band sums, int time) {
    int tapStep = sums.stride();
    int minors = receiverFirst ? txAntennas : rxAntennas();
    int minorStep = taps.stride() * (receiverFirst ? rxAntennas() : 1);
    int majorStep = taps.stride() * (receiverFirst ? 1 : minors);
    float[] in = sums.values();
    float[] out = taps.values();
    for (int p = 0, minor = 0, major = 0; p < outer.rows(); p++) {
      for (int q = 0; q < inner.columns(); q++) {
        int to = major * majorStep + minor * minorStep;
        for (int from = sums.at((time * outer.rows() + p) * delaysS.length, q),
                end = to + delaysS.length;
            to < end;
            to++, from += tapStep) {
          out[to] = in[from];
          out[to + taps.imaginary()] = in[from + sums.imaginary()];
        }
        if (++minor == minors) {
          minor = 0;
          major++;
        }
      }
    }
  }
}
