package org.nrsched.radio.channel;

import java.util.Arrays;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.antenna.Codebook;
import org.nrsched.radio.csi.CqiRates;
import org.nrsched.radio.csi.CqiScale;
import org.nrsched.radio.csi.CsiKernel;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.csi.ReportBlock;
import org.nrsched.radio.fading.Fading;
import org.nrsched.radio.fading.TapTrack;
import org.nrsched.radio.kernels.Interpolation;
import org.nrsched.radio.kernels.Mmse;
import org.nrsched.radio.propagation.LinkBudget;

/** A simulated MIMO channel, seen through an MMSE receiver. */
public final class FadingChannel implements UeChannel {

  private static final double[][] NOT_YET = new double[0][];

  private final ChannelConfig config;
  private final Codebook codebook;
  private final CsiKernel kernel;
  private final Draws draws;
  private final Fading fading;
  private final TapTrack taps;
  private final LinkBudget budget;
  private final CqiRates rates;
  private final ReportBlock block;
  private double[][] tapGains = new double[0][];
  private int tapGainsSlot = -1;

  /** By codebook column: the taps' gains through it, in that slot. */
  private final double[][][] precodedGains;

  private FadingChannel(
      ChannelConfig config,
      CsiKernel kernel,
      Interpolation overSlots,
      LinkBudget budget,
      Draws draws) {
    this.config = config;
    this.kernel = kernel;
    this.budget = budget;
    this.draws = draws;
    codebook = kernel.codebook();
    fading = new Fading(config.fading(), draws.fading());
    taps = new TapTrack(fading, overSlots);
    rates =
        CqiRates.measured(
            config.grid(), budget, config.fading().txAntennas() * config.fading().rxAntennas());
    block = kernel.newBlock();
    precodedGains = new double[codebook.columns().length][][];
  }

  /** Returns a factory whose channels share working memory, and so belong to one thread. */
  public static UeChannel.Factory factory(ChannelConfig config) {
    CsiKernel kernel =
        new CsiKernel(
            config.csi(),
            config.fading(),
            config.sampling(),
            CqiScale.of(config.grid()),
            config.impairments());
    Interpolation overSlots = new Interpolation(config.fading().maxRadiansPerSlot());
    return (budget, draws) -> new FadingChannel(config, kernel, overSlots, budget, draws);
  }

  @Override
  public Report reportBy(int slot) {
    int report = config.csi().clock().reportBy(slot);
    while (!block.reaches(report)) {
      double snr = budget.snr(Decibels.toLinear(-rates.headroomDb()));
      kernel.advance(block, fading, snr, rates, index -> draws.precoderDraw(index, -1));
    }
    return block.report(report, codebook);
  }

  @Override
  public CqiRates rates() {
    return rates;
  }

  @Override
  public double[] layerSinrs(int slot, int sample, Report report, double powerShare) {
    if (tapGainsSlot != slot) {
      tapGainsSlot = slot;
      tapGains = taps.gainsAt(slot);
      Arrays.fill(precodedGains, NOT_YET);
    }
    int subband = config.sampling().subbandOf(sample);
    int beam =
        config.csi().randomPrecoder()
            ? codebook.randomBeam(report.rank(), draws.precoderDraw(slot, subband))
            : report.beam();
    int[][] precoders = codebook.beams().get(beam).precoders();
    int[] layers = precoders[report.coPhases()[subband] % precoders.length];
    double[][] received = new double[layers.length][];
    for (int layer = 0; layer < layers.length; layer++) {
      received[layer] =
          Mmse.response(precodedGains(layers[layer]), config.sampling().tapShifts()[sample]);
    }
    double[] sinrs = Mmse.layerSinrs(received, budget.snr(powerShare));
    config.impairments().apply(sinrs, sinrs.length, sinrs.length);
    return sinrs;
  }

  /** Precoding the taps once is cheaper than precoding every sample. */
  private double[][] precodedGains(int column) {
    double[][] gains = precodedGains[column];
    if (gains.length == 0) {
      gains = new double[tapGains.length][];
      Arrays.setAll(gains, tap -> Mmse.times(tapGains[tap], codebook.columns()[column]));
      precodedGains[column] = gains;
    }
    return gains;
  }
}
