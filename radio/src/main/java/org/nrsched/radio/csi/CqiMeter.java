package org.nrsched.radio.csi;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nrsched.core.nr.McsTable;
import org.nrsched.radio.fading.Sampling;

/** Turns SINRs into the CQI that a UE reports: the highest whose promise their EESM keeps. */
public final class CqiMeter {
  private static final int STEPS_PER_UNIT = 64;
  private static final int LAST_STEP = 24 * STEPS_PER_UNIT;

  /** e^−x, which a straight line between two steps gives to 3e-5 of itself. */
  private static final double[] DECAY =
      IntStream.rangeClosed(0, LAST_STEP + 1)
          .mapToDouble(step -> Math.exp((double) -step / STEPS_PER_UNIT))
          .toArray();

  /** A float's leading bits cut the SINRs into cells of 0.2 dB, which hold one CQI step at most. */
  private static final int CELL_SHIFT = 19;

  private final CqiFormat format;
  private final int[] firstSamples;
  private final double[] sampleRbs;
  private final double[] needed = new double[McsTable.MAX_CQI + 1];
  private final byte[] cqiOfCell = new byte[(Integer.MAX_VALUE >> CELL_SHIFT) + 2];
  private final double[] stepsPerSinr = new double[needed.length];
  private final double[] mostDecay = new double[needed.length];

  public CqiMeter(CqiFormat format, Sampling sampling, CqiScale scale) {
    this.format = format;
    firstSamples = sampling.firstSamples();
    sampleRbs =
        IntStream.range(0, sampling.samples().count())
            .mapToDouble(sampling.samples()::rbs)
            .toArray();
    for (int cqi = 1; cqi <= McsTable.MAX_CQI; cqi++) {
      needed[cqi] = scale.neededSinr(cqi) * (1 - 1e-12); // A trace's SINRs are exactly it.
      stepsPerSinr[cqi] = STEPS_PER_UNIT / scale.beta(cqi);
      mostDecay[cqi] = decay(needed[cqi] * stepsPerSinr[cqi]);
      int firstCell = (Float.floatToRawIntBits((float) needed[cqi]) >> CELL_SHIFT) + 1;
      Arrays.fill(cqiOfCell, firstCell, cqiOfCell.length, (byte) cqi);
    }
  }

  /** Returns how many CQI values a report has. */
  public int cqiCount() {
    return format == CqiFormat.WIDEBAND ? 1 : firstSamples.length - 1;
  }

  /** Fills in that many values from the SINR of layer l on sample s, at s·rank + l. */
  public void measure(double[] sinrs, int rank, byte[] cqi) {
    int wideband = format == CqiFormat.SUBBAND ? 0 : cqiOf(sinrs, rank, 0, sampleRbs.length);
    if (format == CqiFormat.WIDEBAND) {
      cqi[0] = (byte) wideband;
      return;
    }
    // TS 38.214 Table 5.2.2.1-1 tells apart offsets of −1 or less, 0, 1, and 2 or more.
    int highest = format == CqiFormat.SUBBAND ? McsTable.MAX_CQI : wideband + 2;
    for (int subband = 0; subband < cqi.length; subband++) {
      int own = cqiOf(sinrs, rank, firstSamples[subband], firstSamples[subband + 1]);
      cqi[subband] = (byte) Math.max(wideband - 1, Math.min(highest, own));
    }
  }

  private int cqiOf(double[] sinrs, int rank, int firstSample, int endSample) {
    double weight = 0;
    double sum = 0;
    for (int sample = firstSample; sample < endSample; sample++) {
      weight += rank * sampleRbs[sample];
      for (int i = sample * rank; i < (sample + 1) * rank; i++) {
        sum += sampleRbs[sample] * sinrs[i];
      }
    }
    int cqi = cqiOfEven(sum / weight); // The EESM is never above the mean.
    while (cqi > 0
        && rank * (endSample - firstSample) > 1
        && sumOfDecay(sinrs, rank, firstSample, endSample, cqi) > weight * mostDecay[cqi]) {
      cqi--;
    }
    return cqi;
  }

  private double sumOfDecay(double[] sinrs, int rank, int firstSample, int endSample, int cqi) {
    double sum = 0;
    for (int sample = firstSample; sample < endSample; sample++) {
      for (int i = sample * rank; i < (sample + 1) * rank; i++) {
        sum += sampleRbs[sample] * decay(sinrs[i] * stepsPerSinr[cqi]);
      }
    }
    return sum;
  }

  private int cqiOfEven(double sinr) {
    int cell = (Float.floatToRawIntBits((float) sinr) & Integer.MAX_VALUE) >> CELL_SHIFT;
    int below = cqiOfCell[cell];
    int above = cqiOfCell[cell + 1];
    // Without a branch: a negative difference has its top bit set.
    return above
        - ((above - below) & (int) (Double.doubleToRawLongBits(sinr - needed[above]) >> 63));
  }

  private static double decay(double steps) {
    int step = (int) steps;
    return step >= LAST_STEP ? 0 : DECAY[step] + (steps - step) * (DECAY[step + 1] - DECAY[step]);
  }
}
