package org.nrsched.sim;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Interval;
import org.nrsched.core.nr.McsTable;
import org.nrsched.radio.antenna.Codebook;
import org.nrsched.radio.channel.ChannelConfig;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.csi.CqiFormat;
import org.nrsched.radio.csi.CqiRates;
import org.nrsched.radio.csi.CqiScale;
import org.nrsched.radio.csi.CsiKernel;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.csi.ReportClock;
import org.nrsched.radio.fading.Fading;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.kernels.Mmse;
import org.nrsched.radio.propagation.LinkBudget;
import org.nrsched.radio.receiver.Eesm;

/** The CSI chain as it is defined: every precoder on every sample, one at a time, in doubles. */
public final class PlainChannel implements UeChannel {
  private final ChannelConfig config;
  private final Sampling sampling;
  private final Codebook codebook;
  private final CqiScale scale;
  private final Fading fading;
  private final double snr;
  private final LinkBudget budget;
  private final CqiRates rates;
  private final McsTable table;
  private final Eesm decoder;
  private int reportIndex = -1;
  private Report report;

  private PlainChannel(ChannelConfig config, LinkBudget budget, Draws draws) {
    this.config = config;
    this.budget = budget;
    sampling = config.sampling();
    codebook = config.csi().codebook(config.fading().txAntennas());
    scale = CqiScale.of(config.grid());
    fading = new Fading(config.fading(), draws.fading());
    rates =
        CqiRates.measured(
            config.grid(), budget, config.fading().txAntennas() * config.fading().rxAntennas());
    snr = budget.snr(Decibels.toLinear(-rates.headroomDb()));
    table = config.grid().mcsTable();
    decoder = new Eesm(sampling.samples(), table);
  }

  public static UeChannel.Factory factory(Deployment deployment) {
    return (budget, draws) -> new PlainChannel(deployment.config(), budget, draws);
  }

  @Override
  public CqiRates rates() {
    return rates;
  }

  @Override
  public Report reportBy(int slot) {
    ReportClock clock = config.csi().clock();
    while (reportIndex < clock.reportBy(slot)) {
      reportIndex++;
      double[][] gains = fading.gainsAt(clock.measuredSlot(reportIndex));
      double[][] responses =
          Arrays.stream(sampling.tapShifts())
              .map(shifts -> Mmse.response(gains, shifts))
              .toArray(double[][]::new);
      report =
          measure(
              responses,
              reportIndex % clock.reportsPerRank() == 0 ? bestBeam(responses) : report.beam());
    }
    return report;
  }

  @Override
  public double[] layerSinrs(int slot, int sample, Report sent, double powerShare) {
    double[] response = Mmse.response(fading.gainsAt(slot), sampling.tapShifts()[sample]);
    int[] layers =
        codebook.beams().get(sent.beam()).precoders()[sent.coPhases()[sampling.subbandOf(sample)]];
    return impaired(receive(response, layers, budget.snr(powerShare)));
  }

  private int bestBeam(double[][] responses) {
    int best = -1;
    double most = 0;
    for (int rank : codebook.beams().stream().map(Codebook.Beam::rank).distinct().toList()) {
      Report trial = measure(responses, bestBeam(responses, rank));
      double bits =
          IntStream.range(0, trial.cqi().length)
              .mapToDouble(i -> rank * sampling.subbands().rbs(i) * rates.bandBits(trial.cqi()[i]))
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
    for (int beam = 0; beam < codebook.beams().size(); beam++) {
      if (codebook.beams().get(beam).rank() != rank) {
        continue;
      }
      double nats =
          Arrays.stream(sinrs(responses, beam, bestCoPhases(responses, beam)))
              .flatMapToDouble(Arrays::stream)
              .map(Math::log1p)
              .sum();
      if (nats > most + CsiKernel.TIE_NATS) {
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
    byte[] cqi = new byte[config.csi().format() == CqiFormat.WIDEBAND ? 1 : coPhases.length];
    for (int i = 0; i < cqi.length; i++) {
      int own = cqi(sinrs, sampling.firstSamples()[i], sampling.firstSamples()[i + 1]);
      cqi[i] =
          (byte)
              switch (config.csi().format()) {
                case SUBBAND -> own;
                case WIDEBAND -> wideband;
                case DIFFERENTIAL -> wideband + Math.max(-1, Math.min(2, own - wideband));
              };
    }
    return new Report(sinrs[0].length, beam, cqi, coPhases);
  }

  private double[] impaired(double[] known) {
    double gain = config.impairments().pilotGain();
    return Arrays.stream(known)
        .map(
            sinr ->
                1
                    / ((1 + known.length / gain) / sinr
                        + config.fading().rxAntennas() / gain / sinr / sinr
                        + config.impairments().txNoise()))
        .toArray();
  }

  /** The highest CQI that the decoder's own EESM supports. */
  private int cqi(double[][] sinrs, int firstSample, int endSample) {
    int startRb = sampling.samples().startRb(firstSample);
    List<Interval> rbs =
        List.of(new Interval(startRb, sampling.samples().startRb(endSample) - startRb));
    int cqi = McsTable.MAX_CQI;
    while (cqi > 0
        && decoder.effectiveSinr(rbs, table.mcsOfCqi(cqi), sample -> sinrs[sample])
            < scale.neededSinr(cqi)) {
      cqi--;
    }
    return cqi;
  }

  private double[][] sinrs(double[][] responses, int beam, byte[] coPhases) {
    double[][] sinrs = new double[responses.length][];
    Arrays.setAll(sinrs, s -> sinrs(responses[s], beam, coPhases[sampling.subbandOf(s)]));
    return sinrs;
  }

  private double[] sinrs(double[] response, int beam, int coPhase) {
    return receive(response, codebook.beams().get(beam).precoders()[coPhase], snr);
  }

  private double[] receive(double[] response, int[] layers, double atSnr) {
    return Mmse.layerSinrs(
        Arrays.stream(layers)
            .mapToObj(layer -> Mmse.times(response, codebook.columns()[layer]))
            .toArray(double[][]::new),
        atSnr);
  }

  private byte[] bestCoPhases(double[][] responses, int beam) {
    byte[] best = new byte[sampling.subbands().count()];
    int together = config.csi().format() == CqiFormat.WIDEBAND ? best.length : 1;
    for (int first = 0; first < best.length; first += together) {
      double most = Double.NEGATIVE_INFINITY;
      for (byte coPhase = 0; coPhase < codebook.beams().get(beam).precoders().length; coPhase++) {
        double nats = 0;
        for (int s = sampling.firstSamples()[first];
            s < sampling.firstSamples()[first + together];
            s++) {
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
