package org.nrsched.radio.fading;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.RbGroups;

/** Where on the band the channel is computed: at the centre of each of a few RBs. Immutable. */
public final class Sampling {
  private static final int MAX_SAMPLE_RBS = 4;

  /**
   * A sample's width times the RMS delay spread, up to which goodput is within 1% of every RB's.
   */
  private static final double MAX_SAMPLE_CYCLES = 0.075;

  private final RbGroups subbands;
  private final RbGroups samples;
  private final int[] firstSamples;
  private final int[] subbandOfSample;
  private final double[][] tapShifts;

  /** A sample has {@code sampleRbs} RBs, or else as many as the delays allow; at most a subband. */
  public Sampling(
      Bwp bwp, int subbandRbs, double rbHz, FadingProfile profile, @Nullable Integer sampleRbs) {
    subbands = new RbGroups(bwp, subbandRbs);
    samples =
        new RbGroups(
            bwp, Math.min(subbandRbs, sampleRbs != null ? sampleRbs : widestRbs(rbHz, profile)));
    firstSamples =
        IntStream.rangeClosed(0, subbands.count())
            .map(subbands::startRb)
            .map(samples::groupOf)
            .toArray();
    subbandOfSample =
        IntStream.range(0, samples.count()).map(samples::startRb).map(subbands::groupOf).toArray();
    double[] delays = profile.delaysSeconds();
    tapShifts = new double[samples.count()][2 * delays.length];
    for (int sample = 0; sample < samples.count(); sample++) {
      double hz = (bwp.startRb() + samples.startRb(sample) + samples.rbs(sample) / 2.0) * rbHz;
      for (int tap = 0; tap < delays.length; tap++) {
        tapShifts[sample][2 * tap] = Math.cos(2 * Math.PI * hz * delays[tap]);
        tapShifts[sample][2 * tap + 1] = -Math.sin(2 * Math.PI * hz * delays[tap]);
      }
    }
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

  /** Returns, for each sample, both parts of each tap's phase shift. Do not change them. */
  public double[][] tapShifts() {
    return tapShifts;
  }

  private static int widestRbs(double rbHz, FadingProfile profile) {
    double cyclesPerRb = rbHz * profile.rmsDelaySeconds();
    return Integer.highestOneBit(
        (int) Math.max(1, Math.min(MAX_SAMPLE_RBS, MAX_SAMPLE_CYCLES / cyclesPerRb)));
  }
}
