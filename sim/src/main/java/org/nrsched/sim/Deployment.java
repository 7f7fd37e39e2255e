package org.nrsched.sim;

import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Bwp;
import org.nrsched.radio.channel.ChannelConfig;
import org.nrsched.radio.channel.FadingChannel;
import org.nrsched.radio.channel.TraceChannel;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.csi.CsiConfig;
import org.nrsched.radio.csi.ReportClock;
import org.nrsched.radio.fading.FadingProfile;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.propagation.LinkBudget;
import org.nrsched.radio.propagation.PathLoss;
import org.nrsched.radio.propagation.UplinkPower;
import org.nrsched.radio.receiver.Impairments;
import org.nrsched.sim.scenario.Carrier;
import org.nrsched.sim.scenario.Channel;
import org.nrsched.sim.scenario.Csi;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.scenario.Radio;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.SingleCell;
import org.nrsched.sim.scenario.Uplink;

/** Turns a scenario's settings into the parts of the radio: all that the radio learns of them. */
public final class Deployment {
  private final Scenario scenario;
  private final ChannelConfig config;

  public Deployment(Scenario scenario) {
    this.scenario = scenario;
    Channel channel = scenario.channel();
    Carrier carrier = scenario.carrier();
    FadingProfile fading =
        new FadingProfile(
            channel.model(),
            channel.delaySpreadNs(),
            2 * Math.PI * channel.dopplerHz() * carrier.slotMs() / 1000,
            channel.correlation(),
            scenario.isUplink(),
            scenario.txAntennas(),
            scenario.rxAntennas());
    Sampling sampling =
        new Sampling(
            carrier.bwp(),
            scenario.csi().subbandRbs(),
            carrier.rbHz(),
            fading,
            channel.sampleRbs());
    config =
        new ChannelConfig(scenario.grid(), fading, sampling, csi(scenario), impairments(scenario));
  }

  public ChannelConfig config() {
    return config;
  }

  /** Returns a new maker of channels, which belong to one thread. */
  public UeChannel.Factory channels(Traces traces) {
    Channel.Trace trace = scenario.channel().trace();
    return trace == null
        ? FadingChannel.factory(config)
        : TraceChannel.factory(config, traces.cqi(), trace.randomStart());
  }

  /** Places a UE. */
  public LinkBudget linkBudget(Streams streams) {
    SingleCell cell = scenario.cell();
    Carrier carrier = scenario.carrier();
    Radio radio = scenario.radio();
    UniformRandomProvider random = streams.position();
    double inner = cell.minDistanceM() * cell.minDistanceM();
    double drawnM =
        Math.sqrt(inner + random.nextDouble() * (cell.radiusM() * cell.radiusM() - inner));
    double distanceM = cell.distancesM().isEmpty() ? drawnM : inTurn(cell.distancesM(), streams);
    double rbPowerDbm = radio.txPowerDbm() - Decibels.of(carrier.rbs());
    if (!radio.snrDb().isEmpty()) {
      return new LinkBudget(distanceM, rbPowerDbm, Bwp.MAX_RBS, inTurn(radio.snrDb(), streams));
    }
    double lossDb =
        new PathLoss(
                    cell.environment(),
                    carrier.frequencyGhz(),
                    cell.gnbHeightOrDefaultM(),
                    cell.ueHeightM())
                .drawDb(distanceM, cell.lineOfSight(), cell.shadowing(), random)
            - radio.antennaGainDb();
    double noiseDbm =
        LinkBudget.thermalNoiseDbm(carrier.rbHz())
            + radio.noiseFigureDb()
            + radio.interferenceMarginDb();
    Uplink uplink = scenario.uplink();
    return scenario.isUplink()
        ? new UplinkPower(
                uplink.maxPowerDbm(), uplink.p0Dbm(), uplink.alpha(), carrier.numerology())
            .budget(distanceM, lossDb, noiseDbm)
        : new LinkBudget(distanceM, rbPowerDbm, Bwp.MAX_RBS, rbPowerDbm - lossDb - noiseDbm);
  }

  private static CsiConfig csi(Scenario scenario) {
    Csi csi = scenario.csi();
    Frame frame = new Frame(scenario);
    return new CsiConfig(
        csi.cqi(),
        Objects.requireNonNullElse(csi.fixedRank(), 1),
        Objects.requireNonNullElse(csi.fixedRank(), scenario.possibleRank()),
        csi.precoder() == Csi.Precoder.RANDOM,
        new ReportClock(
            frame.knownChannelSlot(0),
            frame.knownChannelSlot(scenario.totalSlots() - 1),
            csi.periodSlots(),
            csi.reportsPerRank()));
  }

  private static Impairments impairments(Scenario scenario) {
    Link link = scenario.link();
    int dmrsResPerRb =
        Objects.requireNonNullElse(link.dmrsResPerRb(), scenario.isUplink() ? 24 : 12);
    return link.receiver() == Link.Receiver.IDEAL
        ? Impairments.ideal(scenario.rxAntennas())
        : Impairments.realistic(scenario.rxAntennas(), dmrsResPerRb, link.txEvmPercent() / 100);
  }

  private static double inTurn(List<Double> values, Streams streams) {
    return values.get(streams.ue() % values.size());
  }
}
