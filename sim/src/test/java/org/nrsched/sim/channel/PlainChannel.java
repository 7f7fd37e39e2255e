package org.nrsched.sim.channel;

import java.util.Arrays;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.McsTable;

/** The CSI chain as it is defined: every precoder on every sample, one at a time, in doubles. */
public final class PlainChannel implements UeChannel {
  private final Air air;
  private final Fading fading;
  private final double snr;
  private int reportIndex = -1;
  private Report report;

  private PlainChannel(Air air, Fading fading, double snr) {
    this.air = air;
    this.fading = fading;
    this.snr = snr;
  }

  public static UeChannel.Factory factory(Air air) {
    return (budget, streams) ->
        new PlainChannel(
            air, new Fading(air.scenario, streams.fading()), Decibels.toLinear(budget.snrDb()));
  }

  @Override
  public Report report(int slot) {
    while (reportIndex < air.reportOf(slot)) {
      reportIndex++;
      double[][] gains = fading.gainsAt(air.measuredSlot(reportIndex));
      double[][] responses =
          Arrays.stream(air.tapShifts)
              .map(shifts -> Mmse.response(gains, shifts))
              .toArray(double[][]::new);
      report =
          measure(
              responses,
              reportIndex % air.scenario.csi().reportsPerRank() == 0
                  ? bestBeam(responses)
                  : report.beam());
    }
    return report;
  }

  @Override
  public double[] layerSinrs(int slot, int sample, Report sent, double powerShare) {
    throw new UnsupportedOperationException("the product's own is already the plain one");
  }

  private int bestBeam(double[][] responses) {
    int best = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int beam = 0; beam < air.codebook.beams().size(); beam++) {
      double nats = 0;
      for (int subband = 0; subband < air.subbands.count(); subband++) {
        nats += Arrays.stream(natsByCoPhase(responses, beam, subband)).max().orElseThrow();
      }
      if (nats > most + FadingChannel.TIE_NATS) {
        best = beam;
        most = nats;
      }
    }
    return best;
  }

  private Report measure(double[][] responses, int beam) {
    int rank = air.codebook.beams().get(beam).rank();
    byte[] cqi = new byte[air.subbands.count()];
    byte[] coPhases = new byte[cqi.length];
    for (int subband = 0; subband < cqi.length; subband++) {
      double[] nats = natsByCoPhase(responses, beam, subband);
      for (byte coPhase = 1; coPhase < nats.length; coPhase++) {
        coPhases[subband] = nats[coPhase] > nats[coPhases[subband]] ? coPhase : coPhases[subband];
      }
      double sinr =
          Math.expm1(
              nats[coPhases[subband]]
                  / rank
                  / (air.firstSample(subband + 1) - air.firstSample(subband)));
      while (cqi[subband] < McsTable.MAX_CQI && sinr >= air.neededSinr(cqi[subband] + 1)) {
        cqi[subband]++;
      }
    }
    return new Report(rank, beam, cqi, coPhases);
  }

  private double[] natsByCoPhase(double[][] responses, int beam, int subband) {
    int[][] precoders = air.codebook.beams().get(beam).precoders();
    double[] nats = new double[precoders.length];
    for (int coPhase = 0; coPhase < nats.length; coPhase++) {
      for (int sample = air.firstSample(subband); sample < air.firstSample(subband + 1); sample++) {
        for (double sinr :
            Mmse.layerSinrs(responses[sample], air.codebook, precoders[coPhase], snr)) {
          nats[coPhase] += Math.log1p(sinr);
        }
      }
    }
    return nats;
  }
}
