package org.nrsched.sim.channel;

import org.nrsched.core.internal.Decibels;

/** A simulated MIMO channel, seen through an MMSE receiver. */
public final class FadingChannel implements UeChannel {
  /** Beams nearer than this in wideband mutual information tie, and the first one wins. */
  static final double TIE_NATS = 1e-4;

  private final Air air;
  private final CsiKernel kernel;
  private final Fading fading;
  private final double snr;
  private final ReportBlock block;
  private double[][] tapGains = new double[0][];
  private int tapGainsSlot = -1;

  private FadingChannel(Air air, CsiKernel kernel, Fading fading, double snr) {
    this.air = air;
    this.kernel = kernel;
    this.fading = fading;
    this.snr = snr;
    block = kernel.newBlock();
  }

  /** Returns a factory whose channels share working memory, and so belong to one thread. */
  public static UeChannel.Factory factory(Air air) {
    CsiKernel kernel = new CsiKernel(air);
    return (budget, streams) ->
        new FadingChannel(
            air,
            kernel,
            new Fading(air.scenario, streams.fading()),
            Decibels.toLinear(budget.snrDb()));
  }

  @Override
  public Report report(int slot) {
    while (air.reportOf(slot) >= block.first + block.count) {
      kernel.advance(block, fading, snr);
    }
    return block.report(air.reportOf(slot) - block.first, air.codebook);
  }

  @Override
  public double[] layerSinrs(int slot, int sample, Report report, double powerShare) {
    if (tapGainsSlot != slot) {
      tapGainsSlot = slot;
      tapGains = fading.gainsAt(slot);
    }
    int[][] precoders = air.codebook.beams().get(report.beam()).precoders();
    int coPhase = report.coPhases()[air.subbandOfSample[sample]];
    return Mmse.layerSinrs(
        Mmse.response(tapGains, air.tapShifts[sample]),
        air.codebook,
        precoders[coPhase % precoders.length],
        snr * powerShare);
  }
}
