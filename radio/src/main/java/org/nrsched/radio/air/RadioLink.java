package org.nrsched.radio.air;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.fading.Knots;
import org.nrsched.radio.fading.Multipath;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.Mmse;
import org.nrsched.radio.kernels.Scratch;

/**
 * One sender's channel to one receiver, on the band and in units of the receiver's noise. All
 * schedulers share the link and its cached response. Only the receiving cell's thread may use it.
 */
public final class RadioLink {
  /** Working memory for any number of links. */
  public static final class Memory {
    private final Multipath.Memory rays = new Multipath.Memory();
    private final Scratch sums = new Scratch();
    private final Scratch blended = new Scratch();
    private final Scratch narrowed = new Scratch();
    private final Scratch response = new Scratch();
  }

  private final Multipath multipath;
  private final float amplitude;
  private final Band shifts;
  private final int holdSlots;
  private final int stagger;

  /**
   * Whether the taps go to the band as they are summed, with a row for each. Otherwise they are
   * turned into columns.
   */
  private final boolean tapsAreRows;

  private final Scratch sums = new Scratch();

  /** The taps at the knots of the window from {@link #firstHold} on, as rows and as columns. */
  private Band rowsOfKnots = Band.complex(0, 0, 0);

  private final Matrix[] columnsByHold;
  private final Knots knots;

  /**
   * A small array's response, of which {@link #knownTiles} has a bit for each tile that is up to
   * date.
   */
  private final Band band;

  private int knownTiles;

  private int hold = Integer.MIN_VALUE;
  private int firstHold = Integer.MIN_VALUE;

  /**
   * {@code shifts} are from {@link Sampling#shifts}. The channel is renewed once in {@code
   * holdSlots}, at a time that {@code stagger} sets. A busy link is read in most holds.
   */
  public RadioLink(
      Multipath multipath,
      double meanSnr,
      Band shifts,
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
    Knots everyStep = Knots.everyStep(isBusy ? multipath.timesAtOnce() : 1);
    knots =
        tapsAreRows && holdSlots == 1
            ? Knots.sparse(multipath.maxNormalisedDoppler()).orElse(everyStep)
            : everyStep;
    columnsByHold = new Matrix[tapsAreRows ? 0 : knots.count()];
    Arrays.setAll(columnsByHold, time -> multipath.newTaps());
    band =
        Band.complex(
            small ? multipath.txAntennas() * multipath.rxAntennas() : 0, 0, shifts.endSample());
  }

  /**
   * Returns a row for each port of a large array, with its gains to every receive antenna in every
   * tap. Any padding is 0.
   */
  public Matrix tapsByPort(int slot, Memory memory) {
    moveTo(slot, memory);
    Matrix taps = columnsByHold[hold - firstHold];
    return taps.columns(0, taps.stride()).joined(multipath.rxAntennas());
  }

  /**
   * Returns the response of a {@link Beam}'s ports on some samples, as {@link Mmse} takes it. The
   * response is valid until the memory is used again.
   */
  public Band response(
      int slot, @Nullable Matrix directions, int firstSample, int endSample, Memory memory) {
    if (directions == null) {
      moveTo(slot, memory);
      fillBand(Band.tileOf(firstSample), Band.tileOf(endSample - 1), memory);
      return band.samples(firstSample, endSample);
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
    Band response =
        memory.response.complex(2 * count * multipath.rxAntennas(), firstSample, endSample);
    Kernels.fastest().multiply(response, narrowed.split(multipath.rxAntennas()), shifts);
    return response;
  }

  private void moveTo(int slot, Memory memory) {
    int wanted = Math.floorDiv(slot + stagger, holdSlots);
    if (wanted == hold) {
      return;
    }
    hold = wanted;
    knownTiles = 0;
    int first = hold - Math.floorMod(hold + stagger, knots.windowSteps());
    if (first != firstHold) {
      firstHold = first;
      sumRays(first * holdSlots - stagger + holdSlots / 2, memory);
    }
  }

  private void sumRays(int firstSlot, Memory memory) {
    rowsOfKnots =
        multipath.sumRays(
            firstSlot, holdSlots, knots, amplitude, memory.rays, tapsAreRows ? sums : memory.sums);
    for (int time = 0; time < columnsByHold.length; time++) {
      multipath.transpose(columnsByHold[time], rowsOfKnots, time);
    }
  }

  private void fillBand(int firstTile, int lastTile, Memory memory) {
    int missing = ((2 << lastTile) - (1 << firstTile)) & ~knownTiles;
    if (missing != 0) {
      knownTiles |= missing;
      int first = Matrix.LANES * Integer.numberOfTrailingZeros(missing);
      int end = Matrix.LANES * (Integer.SIZE - Integer.numberOfLeadingZeros(missing));
      Band out = band.samples(first, Math.min(end, band.endSample()));
      if (tapsAreRows) {
        Kernels.fastest().multiplyTransposed(out, rowsOfHold(memory), shifts);
      } else {
        Kernels.fastest().multiply(out, columnsByHold[hold - firstHold], shifts);
      }
    }
  }

  private Band rowsOfHold(Memory memory) {
    int taps = shifts.rows();
    if (!knots.isSparse()) {
      return rowsOfKnots.rows((hold - firstHold) * taps, taps);
    }
    Band rows = memory.blended.complex(taps, 0, rowsOfKnots.endSample());
    Kernels.fastest().real().blend(rows, rowsOfKnots, knots.weights(hold - firstHold));
    return rows;
  }
}
