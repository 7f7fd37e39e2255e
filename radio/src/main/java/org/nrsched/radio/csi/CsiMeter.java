package org.nrsched.radio.csi;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.RadioLink;
import org.nrsched.radio.air.UeLinks;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.Mmse;
import org.nrsched.radio.receiver.Impairments;
import org.nrsched.radio.receiver.IrcReceiver;

/**
 * Turns a UE's channel into a report: for each rank the beam with the most mutual information, of
 * those the one whose CQI carries most, with its co-phases and its CQI. One serves many UEs in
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
  private final double[] sinrs;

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
    sinrs = new double[sampling.samples().count() * config.maxRank()];
  }

  /**
   * Returns a measurement of a UE's link in a slot, against what is on the air. It holds until the
   * next.
   */
  public Measurement measure(UeLinks ue, Air air, int slot) {
    receiver.listen(ue, air, slot, 0, sampling.samples().count());
    return new Measurement(ue.serving(), slot);
  }

  /** One link in one slot. */
  public final class Measurement {
    private final RadioLink link;
    private final int slot;
    private @Nullable Matrix gram;
    private @Nullable Matrix gramsDirections;

    private Measurement(RadioLink link, int slot) {
      this.link = link;
      this.slot = slot;
    }

    /** Reports on a given beam. */
    public Report report(Beam beam) {
      int rank = beam.rank();
      int count = beam.precoders().count();
      Matrix errors = errors(beam);
      coPhases.choose(errors, count);
      byte[] chosen = coPhases.chosen();
      for (int layer = 0; layer < rank; layer++) {
        int row = Mmse.errorRow(layer, rank, count);
        for (int sample = 0; sample < errors.columns(); sample++) {
          sinrs[sample * rank + layer] =
              impairments.sinr(
                  Mmse.sinr(errors.re(row + chosen[sampling.subbandOf(sample)], sample)), rank);
        }
      }
      byte[] cqi = new byte[meter.cqiCount()];
      meter.measure(sinrs, rank, cqi);
      return new Report(beam, cqi, chosen);
    }

    /** Chooses the rank and the beam too. {@code draw} picks the beams if they are random. */
    public Report bestReport(CqiRates rates, long draw) {
      if (shortlist != null && !config.randomPrecoder()) {
        shortlist.weigh(receiver.tapsByPort(link, slot));
      }
      Report best = report(bestBeam(config.minRank(), draw));
      for (int rank = config.minRank() + 1; rank <= config.maxRank(); rank++) {
        Report report = report(bestBeam(rank, draw));
        best = bits(report, rates) > bits(best, rates) * (1 + 1e-9) ? report : best;
      }
      return best;
    }

    private Beam bestBeam(int rank, long draw) {
      if (config.randomPrecoder()) {
        return config.codebook().randomBeam(rank, draw);
      }
      List<Beam> beams = shortlist == null ? config.codebook().beams(rank) : shortlist.beams(rank);
      Beam best = beams.get(0);
      double mostNats = Double.NEGATIVE_INFINITY;
      for (Beam beam : beams.size() == 1 ? List.<Beam>of() : beams) {
        double nats = coPhases.choose(errors(beam), beam.precoders().count());
        if (nats > mostNats + TIE_NATS) {
          mostNats = nats;
          best = beam;
        }
      }
      return best;
    }

    private Matrix errors(Beam beam) {
      if (gram == null || !Objects.equals(gramsDirections, beam.directions())) {
        gram = receiver.portGram(link, slot, beam);
        gramsDirections = beam.directions();
      }
      Matrix grams = mmse.newGrams(beam.rank(), beam.precoders().count(), gram.columns());
      Kernels.FASTEST.multiplyReal(grams, beam.precoders().projection(), gram);
      return mmse.errors(grams, beam.rank());
    }
  }

  private double bits(Report report, CqiRates rates) {
    double bits = 0;
    for (int i = 0; i < report.cqi().length; i++) {
      bits += report.rank() * sampling.subbands().rbs(i) * rates.bandBits(report.cqi()[i]);
    }
    return bits;
  }
}
