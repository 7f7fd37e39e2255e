package org.nrsched.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Interval;
import org.nrsched.core.nr.McsTable;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.Signal;
import org.nrsched.radio.air.UeLinks;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.channel.Attachment;
import org.nrsched.radio.channel.ChannelConfig;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.control.ControlLink;
import org.nrsched.radio.csi.CqiFormat;
import org.nrsched.radio.csi.CqiRates;
import org.nrsched.radio.csi.CqiScale;
import org.nrsched.radio.csi.CsiMeter;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.csi.ReportClock;
import org.nrsched.radio.fading.Multipath;
import org.nrsched.radio.fading.PlainTaps;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.grid.LinkDirection;
import org.nrsched.radio.grid.Precoding;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.receiver.Eesm;
import org.nrsched.radio.receiver.Impairments;
import org.nrsched.sim.deployment.Deployment;

/**
 * The radio as it is defined: every ray of every cell, and every precoder on every sample, one at a
 * time, in doubles.
 */
public final class PlainChannel implements UeChannel {
  private record Sent(PlainChannel ue, List<Interval> rbs, Precoding precoding) {}

  /** A link's channel on one sample, and the layers that interfere there. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Heard(double[] response, List<double[]> interference) {}

  private final ChannelConfig config;
  private final Sampling sampling;
  private final CqiScale scale;
  private final Attachment attachment;
  private final List<Multipath> links;
  private final CqiRates rates;
  private final Eesm decoder;
  private final IdentityHashMap<Signal, Sent> sent;

  private PlainChannel(
      ChannelConfig config, Attachment attachment, IdentityHashMap<Signal, Sent> sent) {
    this.config = config;
    this.attachment = attachment;
    this.sent = sent;
    sampling = config.sampling();
    scale = CqiScale.of(config.grid());
    links =
        IntStream.range(0, attachment.relativeGains().length)
            .mapToObj(attachment.fading())
            .toList();
    rates = config.rates(attachment);
    decoder = new Eesm(sampling.samples(), config.grid().mcsTable());
  }

  public static UeChannel.Factory factory(Deployment deployment) {
    IdentityHashMap<Signal, Sent> sent = new IdentityHashMap<>();
    return (attachment, draws) -> new PlainChannel(deployment.config(), attachment, sent);
  }

  @Override
  public ControlLink controlLink() {
    throw new UnsupportedOperationException("the plain channel carries only data");
  }

  @Override
  public CqiRates rates() {
    return rates;
  }

  @Override
  public Report measure(int report, Report last, Air air) {
    ReportClock clock = config.csi().clock();
    List<Heard> band = listen(clock.measuredSlot(report), air);
    return clock.choosesRank(report) ? bestReport(band) : report(band, last.beam());
  }

  @Override
  public Signal send(Assignment assignment) {
    List<Interval> rbs = assignment.resources().runs();
    Precoding precoding = assignment.precoding();
    Signal signal =
        new Signal(
            UeLinks.NONE,
            precoding.rank(),
            attachment.budget().snr(assignment.powerShare()),
            List.of());
    sent.put(signal, new Sent(this, rbs, precoding));
    return signal;
  }

  @Override
  public Matrix receive(int slot, Signal signal, Air air) {
    Precoding precoding = sent.get(signal).precoding();
    byte[] coPhases = new byte[sampling.subbands().count()];
    for (int subband = 0; subband < coPhases.length; subband++) {
      coPhases[subband] = (byte) precoding.coPhase(subband);
    }
    return impaired(sinrs(listen(slot, air), precoding.beam(0), coPhases, signal.power()));
  }

  private List<Heard> listen(int slot, Air air) {
    PlainTaps own = PlainTaps.at(links.get(attachment.cell()), slot);
    List<Heard> band =
        IntStream.range(0, sampling.samples().count())
            .mapToObj(
                sample -> new Heard(own.response(sampling.centreHz(sample)), new ArrayList<>()))
            .toList();
    for (int cell = 0; cell < air.cells(); cell++) {
      for (Signal signal : cell == attachment.cell() ? List.<Signal>of() : air.signals(cell)) {
        Sent other = sent.get(signal);
        PlainChannel ue = air.direction() == LinkDirection.UPLINK ? other.ue() : this;
        int gnb = air.direction() == LinkDirection.UPLINK ? attachment.cell() : cell;
        PlainTaps taps = PlainTaps.at(ue.links.get(gnb), slot);
        double snr =
            (air.direction() == LinkDirection.UPLINK ? signal.power() : attachment.budget().snr(1))
                * ue.attachment.relativeGains()[gnb];
        other.rbs().stream()
            .flatMapToInt(run -> IntStream.range(run.startRb(), run.endRb()))
            .forEach(
                rb ->
                    band.get(rb)
                        .interference()
                        .addAll(
                            layers(
                                taps.response(sampling.centreHz(rb)),
                                other.precoding().beam(0),
                                other.precoding().coPhase(sampling.subbandOf(rb)),
                                snr)));
      }
    }
    return band;
  }

  private Report bestReport(List<Heard> band) {
    Report best = null;
    double most = 0;
    for (int rank = config.csi().minRank(); rank <= config.csi().maxRank(); rank++) {
      Report trial = report(band, bestBeam(band, rank));
      double bits =
          IntStream.range(0, trial.cqi().length)
              .mapToDouble(
                  i -> trial.rank() * sampling.subbands().rbs(i) * rates.bandBits(trial.cqi()[i]))
              .sum();
      if (best == null || bits > most * (1 + 1e-9)) {
        best = trial;
        most = bits;
      }
    }
    return best;
  }

  private Beam bestBeam(List<Heard> band, int rank) {
    Beam best = null;
    double most = Double.NEGATIVE_INFINITY;
    for (Beam beam : config.csi().codebook().beams(rank)) {
      double nats = choose(band, beam, new byte[sampling.subbands().count()]);
      if (nats > most + CsiMeter.TIE_NATS) {
        best = beam;
        most = nats;
      }
    }
    return best;
  }

  private Report report(List<Heard> band, Beam beam) {
    byte[] coPhases = new byte[sampling.subbands().count()];
    choose(band, beam, coPhases);
    Matrix sinrs = impaired(sinrs(band, beam, coPhases, measuredSnr()));
    int wideband = cqi(sinrs, new Interval(0, config.grid().bwp().rbs()));
    byte[] cqi = new byte[config.csi().format() == CqiFormat.WIDEBAND ? 1 : coPhases.length];
    for (int i = 0; i < cqi.length; i++) {
      int own =
          cqi(sinrs, new Interval(sampling.subbands().startRb(i), sampling.subbands().rbs(i)));
      cqi[i] =
          (byte)
              switch (config.csi().format()) {
                case SUBBAND -> own;
                case WIDEBAND -> wideband;
                case DIFFERENTIAL -> wideband + Math.max(-1, Math.min(2, own - wideband));
              };
    }
    return new Report(beam, cqi, coPhases);
  }

  /** The highest CQI that the decoder's own EESM supports. */
  private int cqi(Matrix sinrs, Interval rbs) {
    int cqi = McsTable.MAX_CQI;
    while (cqi > 0
        && decoder.effectiveSinr(List.of(rbs), config.grid().mcsTable().mcsOfCqi(cqi), sinrs)
            < scale.neededSinr(cqi)) {
      cqi--;
    }
    return cqi;
  }

  /** Fills in the best co-phases, and returns their mutual information. */
  private double choose(List<Heard> band, Beam beam, byte[] best) {
    double total = 0;
    int together = config.csi().format() == CqiFormat.WIDEBAND ? best.length : 1;
    double snr = measuredSnr();
    for (int first = 0; first < best.length; first += together) {
      double most = Double.NEGATIVE_INFINITY;
      for (byte coPhase = 0; coPhase < beam.precoders().count(); coPhase++) {
        double nats = 0;
        for (Heard sample :
            band.subList(
                sampling.firstSamples()[first], sampling.firstSamples()[first + together])) {
          for (double sinr :
              PlainMmse.layerSinrs(
                  layers(sample.response(), beam, coPhase, snr), sample.interference())) {
            nats += Math.log(1 + sinr);
          }
        }
        if (nats > most) {
          most = nats;
          Arrays.fill(best, first, first + together, coPhase);
        }
      }
      total += most;
    }
    return total;
  }

  private double measuredSnr() {
    return attachment.budget().snr(Decibels.toLinear(-rates.headroomDb()));
  }

  private double[][] sinrs(List<Heard> band, Beam beam, byte[] coPhases, double snr) {
    double[][] sinrs = new double[band.size()][];
    Arrays.setAll(
        sinrs,
        s ->
            PlainMmse.layerSinrs(
                layers(band.get(s).response(), beam, coPhases[sampling.subbandOf(s)], snr),
                band.get(s).interference()));
    return sinrs;
  }

  private static List<double[]> layers(double[] response, Beam beam, int coPhase, double snr) {
    List<double[]> layers = new ArrayList<>();
    for (int layer = 0; layer < beam.rank(); layer++) {
      layers.add(
          PlainMmse.times(
              response,
              beam.arrayWeights(coPhase % beam.precoders().count(), layer),
              Math.sqrt(snr)));
    }
    return layers;
  }

  private Matrix impaired(double[][] known) {
    Impairments loss = config.impairments();
    Matrix sinrs = Matrix.real(known[0].length, known.length);
    for (int sample = 0; sample < known.length; sample++) {
      for (int layer = 0; layer < sinrs.rows(); layer++) {
        double sinr = Math.max(1e-12, known[sample][layer]);
        sinrs.set(
            layer,
            sample,
            1
                / ((1 + sinrs.rows() / loss.pilotGain()) / sinr
                    + loss.rxAntennas() / loss.pilotGain() / sinr / sinr
                    + loss.txNoise()));
      }
    }
    return sinrs;
  }
}
