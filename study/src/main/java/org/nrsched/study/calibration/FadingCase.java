package org.nrsched.study.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.nrsched.core.control.Coreset;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.control.ControlAir;
import org.nrsched.radio.control.ControlLink;
import org.nrsched.radio.control.ControlReceiver;
import org.nrsched.radio.control.PolarCurve;
import org.nrsched.radio.fading.ChannelModel;
import org.nrsched.radio.grid.Dci;
import org.nrsched.sim.deployment.Deployment;
import org.nrsched.sim.deployment.Placement;
import org.nrsched.sim.deployment.Streams;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.Setting;
import org.nrsched.study.scenario.Draft;

/** A DCI on a fading channel, and the SNR at which a full link simulation misses 1% of them. */
public record FadingCase(
    @Setting(doc = "The DCI's payload.") int bits,
    @Setting(doc = "The aggregation level.") int level,
    @Setting(doc = "The CORESET's RBs.") int rbs,
    @Setting(doc = "The CORESET's symbols.") int symbols,
    @Setting(doc = "The delay profile.") ChannelModel channel,
    @Setting(doc = "The largest Doppler shift.") double dopplerHz,
    @Setting(doc = "Transmit antennas.") int tx,
    @Setting(doc = "Receive antennas.") int rx,
    @Setting(doc = "The reference's SNR.") double snrDb) {
  private static final double MISS_RATE = 0.01;
  private static final int UES = 1000;
  private static final int DCIS_PER_UE = 20;

  /** A UE's DCIs are far enough apart to fade nearly independently, even at 10 Hz. */
  private static final int SPACING_SLOTS = 137;

  private static final double WIDEST_SNR_DB = 16;
  private static final double PRECISION_DB = 0.01;

  /** A link that notes one DCI's fading at 0 dB, and can then replay it at any SNR. */
  private static final class Fade implements ControlLink {
    private final ControlLink link;
    final int slot;
    final Beam beam;
    private double[] gains = new double[0];
    double meanSnr;

    Fade(ControlLink link, int slot, Beam beam) {
      this.link = link;
      this.slot = slot;
      this.beam = beam;
    }

    @Override
    public void snrs(int slot, Beam beam, int[] startRbs, int bundles, int rbs, double[] snrs) {
      if (gains.length == 0) {
        gains = new double[bundles * rbs];
        link.snrs(slot, beam, startRbs, bundles, rbs, gains);
      }
      for (int rb = 0; rb < gains.length; rb++) {
        snrs[rb] = meanSnr * gains[rb];
      }
    }

    @Override
    public double neighbourSnr(int cell) {
      return 0;
    }
  }

  /** Returns the SNR at which our realistic receiver misses 1% of the DCIs. */
  double neededSnrDb() {
    List<Fade> fades = fades();
    double lowDb = -WIDEST_SNR_DB;
    double highDb = WIDEST_SNR_DB;
    while (highDb - lowDb > PRECISION_DB) {
      double middleDb = (lowDb + highDb) / 2;
      if (missRate(fades, middleDb) > MISS_RATE) {
        lowDb = middleDb;
      } else {
        highDb = middleDb;
      }
    }
    return (lowDb + highDb) / 2;
  }

  private double missRate(List<Fade> fades, double meanSnrDb) {
    Coreset coreset = new Coreset(rbs, symbols, Coreset.REGS_PER_CCE, 1, 0);
    ControlReceiver receiver = new ControlReceiver(coreset, 0, 0, rx, false);
    ControlAir silence = new ControlAir(1, coreset);
    PolarCurve curve = new PolarCurve(bits, level);
    Dci dci = new Dci(0, 0, bits, level, 0);
    double meanSnr = Decibels.toLinear(meanSnrDb);
    double misses = 0;
    for (Fade fade : fades) {
      fade.meanSnr = meanSnr;
      misses += curve.missRate(receiver.effectiveSinr(fade.slot, dci, fade, fade.beam, silence));
    }
    return misses / fades.size();
  }

  private List<Fade> fades() {
    Scenario scenario = scenario();
    Deployment deployment = new Deployment(scenario, Traces.NONE);
    UeChannel.Factory channels = deployment.channels(1);
    IntFunction<Placement> placements = deployment.placements(1);
    Air silence = Air.silent(scenario.sharedChannel().direction(), 1);
    List<Fade> fades = new ArrayList<>();
    for (int ue = 0; ue < UES; ue++) {
      UeChannel own = channels.create(placements.apply(ue).attachment(), new Streams(1, ue));
      Beam beam = own.measure(0, null, silence).beam();
      ControlLink link = own.controlLink();
      for (int dci = 1; dci <= DCIS_PER_UE; dci++) {
        fades.add(new Fade(link, dci * SPACING_SLOTS, beam));
      }
    }
    return fades;
  }

  private Scenario scenario() {
    return Draft.parse(
            "fading",
            """
            {schedulers: [first-fit], carrier: {numerology: 0, bandwidthMhz: 10},
             radio: {snrDb: [0], gnbAntennas: %s, ueAntennas: %s}, csi: {fixedRank: 1},
             channel: {model: %s, dopplerHz: %s, correlation: low}}
            """
                .formatted(tx, rx, channel, dopplerHz))
        .bind();
  }
}
