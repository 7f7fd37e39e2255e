package org.nrsched.sim.channel;

import java.util.Arrays;
import org.nrsched.core.internal.Decibels;
import org.nrsched.sim.Streams;

/** A simulated MIMO channel, seen through an MMSE receiver. */
public final class FadingChannel implements UeChannel {
  /** Beams nearer than this in wideband mutual information tie, and the first one wins. */
  static final double TIE_NATS = 1e-4;

  private static final double[][] NOT_YET = new double[0][];

  private final Air air;
  private final CsiKernel kernel;
  private final Streams streams;
  private final Fading fading;
  private final TapTrack taps;
  private final LinkBudget budget;
  private final CqiRates rates;
  private final ReportBlock block;
  private double[][] tapGains = new double[0][];
  private int tapGainsSlot = -1;

  /** By codebook column: the taps' gains through it, in that slot. */
  private final double[][][] precodedGains;

  private FadingChannel(Air air, CsiKernel kernel, LinkBudget budget, Streams streams) {
    this.air = air;
    this.kernel = kernel;
    this.streams = streams;
    fading = new Fading(air.scenario, streams.fading());
    taps = new TapTrack(fading, air.overSlots);
    this.budget = budget;
    rates = new CqiRates(air, budget);
    block = kernel.newBlock();
    precodedGains = new double[air.codebook.columnCount()][][];
  }

  /** Returns a factory whose channels share working memory, and so belong to one thread. */
  public static UeChannel.Factory factory(Air air) {
    CsiKernel kernel = new CsiKernel(air);
    return (budget, streams) -> new FadingChannel(air, kernel, budget, streams);
  }

  @Override
  public Report report(int slot) {
    while (air.reportOf(slot) >= block.first + block.count) {
      kernel.advance(
          block, fading, budget.snr(Decibels.toLinear(-rates.headroomDb())), rates, streams);
    }
    return block.report(air.reportOf(slot) - block.first, air.codebook);
  }

  @Override
  public double[] layerSinrs(int slot, int sample, Report report, double powerShare) {
    if (tapGainsSlot != slot) {
      tapGainsSlot = slot;
      tapGains = taps.gainsAt(slot);
      Arrays.fill(precodedGains, NOT_YET);
    }
    int subband = air.subbandOfSample[sample];
    int beam =
        air.isRandomlyPrecoded()
            ? air.codebook.randomBeam(report.rank(), streams.precoderDraw(slot, subband))
            : report.beam();
    int[][] precoders = air.codebook.beams().get(beam).precoders();
    int[] layers = precoders[report.coPhases()[subband] % precoders.length];
    double[][] received = new double[layers.length][];
    for (int layer = 0; layer < layers.length; layer++) {
      received[layer] = Mmse.response(precodedGains(layers[layer]), air.tapShifts[sample]);
    }
    double[] sinrs = Mmse.layerSinrs(received, budget.snr(powerShare));
    air.impairments.apply(sinrs, sinrs.length, sinrs.length);
    return sinrs;
  }

  /** Precoding the taps once is cheaper than precoding every sample. */
  private double[][] precodedGains(int column) {
    double[][] gains = precodedGains[column];
    if (gains.length == 0) {
      gains = new double[tapGains.length][];
      Arrays.setAll(gains, tap -> Mmse.times(tapGains[tap], air.codebook.column(column)));
      precodedGains[column] = gains;
    }
    return gains;
  }
}
