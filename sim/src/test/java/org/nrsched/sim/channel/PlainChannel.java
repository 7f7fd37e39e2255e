package org.nrsched.sim.channel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Interval;
import org.nrsched.core.nr.McsTable;
import org.nrsched.sim.link.Decoder;
import org.nrsched.sim.scenario.Csi;

/** The CSI chain as it is defined: every precoder on every sample, one at a time, in doubles. */
public final class PlainChannel implements UeChannel {
  private final Air air;
  private final Fading fading;
  private final double snr;
  private final LinkBudget budget;
  private final CqiRates rates;
  private final McsTable table;
  private final Decoder decoder;
  private int reportIndex = -1;
  private Report report;

  private PlainChannel(Air air, Fading fading, LinkBudget budget) {
    this.air = air;
    this.fading = fading;
    this.budget = budget;
    rates = new CqiRates(air, budget);
    snr = budget.snr(Decibels.toLinear(-rates.headroomDb()));
    table = air.scenario.grid().mcsTable();
    decoder = new Decoder(air.samples, table);
  }

  public static UeChannel.Factory factory(Air air) {
    return (budget, streams) ->
        new PlainChannel(air, new Fading(air.scenario, streams.fading()), budget);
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
    double[] response = Mmse.response(fading.gainsAt(slot), air.tapShifts[sample]);
    int[] layers =
        air.codebook
            .beams()
            .get(sent.beam())
            .precoders()[sent.coPhases()[air.subbandOfSample[sample]]];
    return impaired(Mmse.layerSinrs(response, air.codebook, layers, budget.snr(powerShare)));
  }

  private int bestBeam(double[][] responses) {
    int best = -1;
    double most = 0;
    for (int rank : air.codebook.beams().stream().map(Codebook.Beam::rank).distinct().toList()) {
      Report trial = measure(responses, bestBeam(responses, rank));
      double bits =
          IntStream.range(0, trial.cqi().length)
              .mapToDouble(i -> rank * air.subbands.rbs(i) * rates.bandBits(trial.cqi()[i]))
              .sum();
      if (best < 0 || bits > most * (1 + 1e-9)) {
        best = trial.beam();
        most = bits;
      }
    }
    return best;
  }

  private int bestBeam(double[][] responses, int rank) {
    int best = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int beam = 0; beam < air.codebook.beams().size(); beam++) {
      if (air.codebook.beams().get(beam).rank() != rank) {
        continue;
      }
      double nats =
          Arrays.stream(sinrs(responses, beam, bestCoPhases(responses, beam)))
              .flatMapToDouble(Arrays::stream)
              .map(Math::log1p)
              .sum();
      if (nats > most + FadingChannel.TIE_NATS) {
        best = beam;
        most = nats;
      }
    }
    return best;
  }

  private Report measure(double[][] responses, int beam) {
    byte[] coPhases = bestCoPhases(responses, beam);
    double[][] sinrs = sinrs(responses, beam, coPhases);
    Arrays.setAll(sinrs, sample -> impaired(sinrs[sample]));
    int wideband = cqi(sinrs, 0, sinrs.length);
    byte[] cqi = new byte[air.cqiCount()];
    for (int i = 0; i < cqi.length; i++) {
      int own = cqi(sinrs, air.firstSamples[i], air.firstSamples[i + 1]);
      cqi[i] =
          (byte)
              switch (air.scenario.csi().cqi()) {
                case SUBBAND -> own;
                case WIDEBAND -> wideband;
                case DIFFERENTIAL -> wideband + Math.max(-1, Math.min(2, own - wideband));
              };
    }
    return new Report(sinrs[0].length, beam, cqi, coPhases);
  }

  private double[] impaired(double[] known) {
    double gain = air.impairments.pilotGain();
    return Arrays.stream(known)
        .map(
            sinr ->
                1
                    / ((1 + known.length / gain) / sinr
                        + air.scenario.rxAntennas() / gain / sinr / sinr
                        + air.impairments.txNoise()))
        .toArray();
  }

  /** The highest CQI that the decoder's own EESM supports. */
  private int cqi(double[][] sinrs, int firstSample, int endSample) {
    int startRb = air.samples.startRb(firstSample);
    List<Interval> rbs = List.of(new Interval(startRb, air.samples.startRb(endSample) - startRb));
    int cqi = McsTable.MAX_CQI;
    while (cqi > 0
        && decoder.effectiveSinr(rbs, table.mcsOfCqi(cqi), sample -> sinrs[sample])
            < air.cqiScale.neededSinr(cqi)) {
      cqi--;
    }
    return cqi;
  }

  private double[][] sinrs(double[][] responses, int beam, byte[] coPhases) {
    double[][] sinrs = new double[responses.length][];
    Arrays.setAll(sinrs, s -> sinrs(responses[s], beam, coPhases[air.subbandOfSample[s]]));
    return sinrs;
  }

  private double[] sinrs(double[] response, int beam, int coPhase) {
    return Mmse.layerSinrs(
        response, air.codebook, air.codebook.beams().get(beam).precoders()[coPhase], snr);
  }

  private byte[] bestCoPhases(double[][] responses, int beam) {
    byte[] best = new byte[air.subbands.count()];
    int together = air.scenario.csi().cqi() == Csi.Format.WIDEBAND ? best.length : 1;
    for (int first = 0; first < best.length; first += together) {
      double most = Double.NEGATIVE_INFINITY;
      for (byte coPhase = 0;
          coPhase < air.codebook.beams().get(beam).precoders().length;
          coPhase++) {
        double nats = 0;
        for (int s = air.firstSamples[first]; s < air.firstSamples[first + together]; s++) {
          for (double sinr : sinrs(responses[s], beam, coPhase)) {
            nats += Math.log1p(sinr);
          }
        }
        if (nats > most) {
          most = nats;
          Arrays.fill(best, first, first + together, coPhase);
        }
      }
    }
    return best;
  }
}
