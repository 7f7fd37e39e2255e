package org.nrsched.radio.csi;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.RadioLink;
import org.nrsched.radio.air.UeLinks;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.Mmse;
import org.nrsched.radio.receiver.Impairments;
import org.nrsched.radio.receiver.IrcReceiver;

/**
 * Turns a UE's channel into a CSI report. For each rank it finds the beam with the most mutual
 * information. It reports the rank whose CQI gives the highest rate. One meter serves many UEs in
 * turn, on one thread.
 */
public final class CsiMeter {
  /** Beams nearer than this in wideband mutual information tie, and the first one wins. */
  public static final double TIE_NATS = 1e-4;

  private final CsiConfig config;
  private final Sampling sampling;
  private final Impairments impairments;
  private final IrcReceiver receiver;
  private final Mmse mmse = new Mmse();
  private final CoPhases coPhases;
  private final CqiMeter meter;
  private final @Nullable Shortlist shortlist;
  private final @Nullable FourPorts fourPorts;
  private final Matrix sinrs;

  public CsiMeter(
      CsiConfig config,
      Sampling sampling,
      CqiScale scale,
      Impairments impairments,
      IrcReceiver receiver) {
    this.config = config;
    this.sampling = sampling;
    this.impairments = impairments;
    this.receiver = receiver;
    coPhases = new CoPhases(sampling, config.format() == CqiFormat.WIDEBAND);
    meter = new CqiMeter(config.format(), sampling, scale);
    shortlist =
        config.codebook().beams(1).get(0).directions() == null
            ? null
            : new Shortlist(config.codebook());
    fourPorts =
        config.codebook().isTypeOneOfFour() ? new FourPorts(sampling.samples().count()) : null;
    sinrs = Matrix.real(config.maxRank(), sampling.samples().count());
  }

  /**
   * Measures a UE's link in a slot, with the interference that is on the air. The result is valid
   * until the next call.
   */
  public Measurement measure(UeLinks ue, Air air, int slot) {
    receiver.estimateInterference(ue, air, slot, 0, sampling.samples().count());
    return new Measurement(ue.serving(), slot);
  }

  /** One link in one slot. */
  public final class Measurement {
    private final RadioLink link;
    private final int slot;
    private @Nullable Band gram;
    private @Nullable Matrix directionsOfGram;

    private Measurement(RadioLink link, int slot) {
      this.link = link;
      this.slot = slot;
    }

    /** Reports on a given beam. */
    public Report report(Beam beam) {
      int rank = beam.rank();
      return fourPorts == null
          ? CsiMeter.this.report(beam, mmse.mse(grams(beam), rank), 1)
          : CsiMeter.this.report(
              beam,
              fourPorts.mse(portGram(beam), rank, config.codebook().indexOf(beam)),
              FourPorts.mseScale(rank));
    }

    /** Chooses the rank and the beam too. {@code draw} picks the beams if they are random. */
    public Report bestReport(CqiRates rates, long draw) {
      if (!config.randomPrecoder()) {
        prepareSearch();
      }
      Report best = bestOfRank(config.minRank(), draw);
      double mostBits = bits(best, rates);
      for (int rank = config.minRank() + 1; rank <= config.maxRank(); rank++) {
        Report report = bestOfRank(rank, draw);
        double bits = bits(report, rates);
        if (bits > mostBits * (1 + 1e-9)) {
          best = report;
          mostBits = bits;
        }
      }
      return best;
    }

    private void prepareSearch() {
      if (shortlist != null) {
        shortlist.measurePowers(receiver.tapsByPort(link, slot));
      } else if (fourPorts != null) {
        fourPorts.search(portGram(config.codebook().beams(1).get(0)), config, coPhases);
      }
    }

    private Report bestOfRank(int rank, long draw) {
      if (config.randomPrecoder()) {
        return report(config.codebook().randomBeam(rank, draw));
      }
      return fourPorts == null
          ? report(bestBeam(rank))
          : CsiMeter.this.report(
              config.codebook().beams(rank).get(fourPorts.bestBeam(rank)),
              fourPorts.bestMse(rank),
              FourPorts.mseScale(rank));
    }

    private Beam bestBeam(int rank) {
      List<Beam> beams = shortlist == null ? config.codebook().beams(rank) : shortlist.beams(rank);
      Beam best = beams.get(0);
      double mostNats = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < beams.size() && beams.size() > 1; i++) {
        Beam beam = beams.get(i);
        double nats =
            coPhases.mutualInformationNats(
                mmse.mse(grams(beam), rank).rows(0, beam.precoders().count()));
        if (nats > mostNats + TIE_NATS) {
          mostNats = nats;
          best = beam;
        }
      }
      return best;
    }

    /**
     * Returns the Gram matrices of a beam's precoders, which are valid until the meter is used
     * again.
     */
    private Band grams(Beam beam) {
      Band grams = mmse.newGrams(beam.rank(), beam.precoders().count(), 0, sinrs.columns());
      Kernels.fastest().real().multiply(grams, beam.precoders().projection(), portGram(beam));
      return grams;
    }

    private Band portGram(Beam beam) {
      if (gram == null || !Objects.equals(directionsOfGram, beam.directions())) {
        gram = receiver.portGram(link, slot, beam);
        directionsOfGram = beam.directions();
      }
      return gram;
    }
  }

  private Report report(Beam beam, Matrix mse, float mseScale) {
    int rank = beam.rank();
    int count = beam.precoders().count();
    byte[] chosen = coPhases.choose(mse.rows(0, count));
    Matrix layers = sinrs.rows(0, rank);
    Kernels.fastest()
        .reports()
        .pick(layers, mse.rows(Mmse.mseRow(0, rank, count), rank * count), coPhases.ofSamples());
    impairments.mseToSinrs(layers, layers, mseScale);
    return new Report(beam, meter.measure(layers), chosen);
  }

  private double bits(Report report, CqiRates rates) {
    double bits = 0;
    for (int i = 0; i < report.cqi().length; i++) {
      bits += sampling.subbands().rbs(i) * rates.bandBits(report.cqi()[i]);
    }
    return report.rank() * bits;
  }
}
