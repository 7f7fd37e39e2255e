package org.nrsched.radio.fading;

import java.util.stream.IntStream;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.kernels.Phasors;

/** Where on the band the channel is computed: at the centre of each of a few RBs. Immutable. */
public final class Sampling {
  private static final int MAX_SAMPLE_RBS = 4;

  /**
   * The largest product of a sample's width and the RMS delay spread. Up to this value, goodput is
   * within 1% of that with a sample on every RB.
   */
  private static final double MAX_SAMPLE_CYCLES = 0.075;

  private final RbGroups subbands;
  private final RbGroups samples;
  private final int[] firstSamples;
  private final int[] subbandOfSample;
  private final double[] centresHz;

  /** A sample has {@code sampleRbs} RBs, or a subband's if that has fewer. */
  public Sampling(Bwp bwp, int subbandRbs, double rbHz, int sampleRbs) {
    subbands = new RbGroups(bwp, subbandRbs);
    samples = new RbGroups(bwp, Math.min(subbandRbs, sampleRbs));
    firstSamples =
        IntStream.rangeClosed(0, subbands.count())
            .map(subbands::startRb)
            .map(samples::groupOf)
            .toArray();
    subbandOfSample =
        IntStream.range(0, samples.count()).map(samples::startRb).map(subbands::groupOf).toArray();
    centresHz =
        IntStream.range(0, samples.count())
            .mapToDouble(
                sample ->
                    (bwp.startRb() + samples.startRb(sample) + samples.rbs(sample) / 2.0) * rbHz)
            .toArray();
  }

  /** Returns the most RBs that a sample may have at an RMS delay spread. */
  public static int widestRbs(double rbHz, double delaySpreadS) {
    return Integer.highestOneBit(
        (int) Math.max(1, Math.min(MAX_SAMPLE_RBS, MAX_SAMPLE_CYCLES / (rbHz * delaySpreadS))));
  }

  /** Returns the groups of RBs that share one value of the channel. */
  public RbGroups samples() {
    return samples;
  }

  public RbGroups subbands() {
    return subbands;
  }

  /** Returns each subband's first sample, and then the number of samples. Do not change them. */
  public int[] firstSamples() {
    return firstSamples;
  }

  public int subbandOf(int sample) {
    return subbandOfSample[sample];
  }

  public double centreHz(int sample) {
    return centresHz[sample];
  }

  /** Returns e^(−j2πfτ), with a row for each delay. */
  public Band shifts(double[] delaysS) {
    Band shifts = Band.complex(delaysS.length, 0, centresHz.length);
    for (int tap = 0; tap < delaysS.length; tap++) {
      for (int sample = 0; sample < centresHz.length; sample++) {
        int angle = Phasors.angle(-centresHz[sample] * delaysS[tap]);
        shifts.set(tap, sample, Phasors.cos(angle), Phasors.sin(angle));
      }
    }
    return shifts;
  }
}
