package org.nrsched.sim.channel;

import java.util.Objects;
import java.util.stream.IntStream;
import org.nrsched.core.Grid;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.sim.link.Frame;
import org.nrsched.sim.scenario.Channel;
import org.nrsched.sim.scenario.Csi;
import org.nrsched.sim.scenario.Scenario;

/** What all UEs of a scenario share: where the band is sampled, the codebook and the CQI steps. */
public final class Air {
  private static final int MAX_SAMPLE_RBS = 4;

  /**
   * A sample's width times the RMS delay spread, up to which goodput is within 1% of every RB's.
   */
  private static final double MAX_SAMPLE_CYCLES = 0.075;

  final Scenario scenario;
  final Grid grid;
  final RbGroups subbands;
  final RbGroups samples;
  final Codebook codebook;

  /** For each sample, the real and the imaginary part of each tap's phase shift. */
  final double[][] tapShifts;

  final Interpolation overSlots;
  final CqiScale cqiScale;
  final Impairments impairments;

  /** Each subband's first sample, and then the number of samples. */
  final int[] firstSamples;

  final int[] subbandOfSample;
  final int minRank;
  final int maxRank;
  private final Frame frame;
  private final int firstMeasuredSlot;

  public Air(Scenario scenario) {
    this.scenario = scenario;
    frame = new Frame(scenario);
    firstMeasuredSlot = frame.knownChannelSlot(0);
    grid = scenario.grid();
    subbands = grid.subbands();
    samples = new RbGroups(grid.bwp(), Math.min(sampleRbs(scenario), subbands.nominalRbs()));
    minRank = Objects.requireNonNullElse(scenario.csi().fixedRank(), 1);
    maxRank = Objects.requireNonNullElse(scenario.csi().fixedRank(), scenario.possibleRank());
    codebook = new Codebook(scenario.txAntennas(), minRank, maxRank, isRandomlyPrecoded());
    double[] delays = Fading.delaysSeconds(scenario.channel());
    tapShifts = new double[samples.count()][2 * delays.length];
    for (int sample = 0; sample < samples.count(); sample++) {
      double hz =
          (grid.bwp().startRb() + samples.startRb(sample) + samples.rbs(sample) / 2.0)
              * scenario.carrier().rbHz();
      for (int tap = 0; tap < delays.length; tap++) {
        tapShifts[sample][2 * tap] = Math.cos(2 * Math.PI * hz * delays[tap]);
        tapShifts[sample][2 * tap + 1] = -Math.sin(2 * Math.PI * hz * delays[tap]);
      }
    }
    overSlots = new Interpolation(Fading.maxRadiansPerSlot(scenario));
    cqiScale = CqiScale.of(grid);
    impairments = Impairments.of(scenario);
    firstSamples =
        IntStream.rangeClosed(0, subbands.count())
            .map(subbands::startRb)
            .map(samples::groupOf)
            .toArray();
    subbandOfSample =
        IntStream.range(0, samples.count()).map(samples::startRb).map(subbands::groupOf).toArray();
  }

  /** Returns the groups of RBs that share one value of the channel. */
  public RbGroups samples() {
    return samples;
  }

  /** Returns how many CQI values a report has. */
  int cqiCount() {
    return scenario.csi().cqi() == Csi.Format.WIDEBAND ? 1 : subbands.count();
  }

  boolean isRandomlyPrecoded() {
    return scenario.csi().precoder() == Csi.Precoder.RANDOM;
  }

  int reports() {
    return reportOf(scenario.totalSlots() - 1) + 1;
  }

  int reportOf(int slot) {
    return (frame.knownChannelSlot(slot) - firstMeasuredSlot) / scenario.csi().periodSlots();
  }

  int measuredSlot(int report) {
    return firstMeasuredSlot + report * scenario.csi().periodSlots();
  }

  private static int sampleRbs(Scenario scenario) {
    Channel channel = scenario.channel();
    if (channel.sampleRbs() != null) {
      return channel.sampleRbs();
    }
    double cyclesPerRb = scenario.carrier().rbHz() * Fading.delaySpreadSeconds(channel);
    return Integer.highestOneBit(
        (int) Math.max(1, Math.min(MAX_SAMPLE_RBS, MAX_SAMPLE_CYCLES / cyclesPerRb)));
  }
}
