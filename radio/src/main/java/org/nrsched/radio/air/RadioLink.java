package org.nrsched.radio.air;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.fading.Multipath;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.Mmse;
import org.nrsched.radio.kernels.Scratch;

/**
 * One sender's channel to one receiver, on the band and in units of the receiver's noise. All
 * schedulers share it, and what it has worked out for a slot. Only the receiving cell's thread may
 * use it.
 */
public final class RadioLink {
  /** Working memory for any number of links. */
  public static final class Memory {
    private final Multipath.Memory rays = new Multipath.Memory();
    private final Scratch sums = new Scratch();
    private final Scratch narrowed = new Scratch();
    private final Scratch response = new Scratch();
  }

  private final Multipath multipath;
  private final float amplitude;
  private final Matrix shifts;
  private final int holdSlots;
  private final int stagger;

  /**
   * Whether the taps go to the band as they are summed, with a row for each. Otherwise they are
   * turned into columns.
   */
  private final boolean tapsAreRows;

  private final Scratch sums = new Scratch();

  /** The taps of some holds in a row, from {@link #firstHold} on. */
  private final Matrix[] tapsByHold;

  private Matrix taps = Kernels.ZEROS;

  /**
   * A small array's response, of which {@link #knownVectors} has a bit for each part that is up to
   * date.
   */
  private final Matrix band;

  private int knownVectors;

  private int hold = Integer.MIN_VALUE;
  private int firstHold = Integer.MIN_VALUE;

  /**
   * {@code shifts} are from {@link Sampling#shifts}. The channel is renewed once in {@code
   * holdSlots}, at a time that {@code stagger} sets. A busy link is read in most holds.
   */
  public RadioLink(
      Multipath multipath,
      double meanSnr,
      Matrix shifts,
      int holdSlots,
      int stagger,
      boolean isBusy) {
    this.multipath = multipath;
    this.shifts = shifts;
    this.holdSlots = holdSlots;
    this.stagger = stagger;
    amplitude = (float) Math.sqrt(meanSnr);
    boolean small = multipath.txAntennas() <= Beam.MOST_PORTS;
    tapsAreRows = small && multipath.isWhole();
    tapsByHold = new Matrix[isBusy ? multipath.timesAtOnce() : 1];
    if (!tapsAreRows) {
      Arrays.setAll(tapsByHold, time -> multipath.newTaps());
    }
    band =
        Matrix.complex(
            small ? multipath.txAntennas() * multipath.rxAntennas() : 0, shifts.columns());
  }

  /**
   * Returns a row for each port of a large array, with its gains to every receive antenna in every
   * tap. Any padding is 0.
   */
  public Matrix tapsByPort(int slot, Memory memory) {
    moveTo(slot, memory);
    return taps.columns(0, taps.stride()).joined(multipath.rxAntennas());
  }

  /**
   * Returns the response of a {@link Beam}'s ports on some samples, as {@link Mmse} takes it. It
   * holds until the memory is used again.
   */
  public Matrix response(
      int slot, @Nullable Matrix directions, int firstSample, int samples, Memory memory) {
    if (directions == null) {
      moveTo(slot, memory);
      fillBand(firstSample / Matrix.LANES, (firstSample + samples - 1) / Matrix.LANES);
      return band.columns(firstSample, samples);
    }
    Matrix ports = tapsByPort(slot, memory);
    int count = directions.rows();
    Matrix narrowed = memory.narrowed.complex(2 * count, ports.columns());
    for (int slant = 0; slant < 2; slant++) {
      Kernels.fastest()
          .multiply(
              narrowed.rows(slant * count, count),
              directions,
              ports.rows(slant * directions.columns(), directions.columns()));
    }
    Matrix response = memory.response.complex(2 * count * multipath.rxAntennas(), samples);
    Kernels.fastest()
        .multiply(
            response, narrowed.split(multipath.rxAntennas()), shifts.columns(firstSample, samples));
    return response;
  }

  private void moveTo(int slot, Memory memory) {
    int wanted = Math.floorDiv(slot + stagger, holdSlots);
    if (wanted == hold) {
      return;
    }
    hold = wanted;
    knownVectors = 0;
    int first = hold - Math.floorMod(hold + stagger, tapsByHold.length);
    if (first != firstHold) {
      firstHold = first;
      sumRays(first * holdSlots - stagger + holdSlots / 2, memory);
    }
    taps = tapsByHold[hold - first];
  }

  private void sumRays(int firstSlot, Memory memory) {
    int times = tapsByHold.length;
    Matrix all =
        multipath.sumRays(
            firstSlot, holdSlots, times, amplitude, memory.rays, tapsAreRows ? sums : memory.sums);
    for (int time = 0; time < times; time++) {
      if (tapsAreRows) {
        tapsByHold[time] = all.everyNthRow(times, time, shifts.rows());
      } else {
        multipath.transpose(tapsByHold[time], all, time);
      }
    }
  }

  private void fillBand(int firstVector, int lastVector) {
    int missing = ((2 << lastVector) - (1 << firstVector)) & ~knownVectors;
    if (missing != 0) {
      knownVectors |= missing;
      int first = Matrix.LANES * Integer.numberOfTrailingZeros(missing);
      int end =
          Math.min(
              band.columns(),
              Matrix.LANES * (Integer.SIZE - Integer.numberOfLeadingZeros(missing)));
      Matrix out = band.columns(first, end - first);
      if (tapsAreRows) {
        Kernels.fastest().multiplyTransposed(out, taps, shifts.columns(first, end - first));
      } else {
        Kernels.fastest().multiply(out, taps, shifts.columns(first, end - first));
      }
    }
  }
}
