package org.nrsched.sim.deployment;

import static java.util.Objects.requireNonNull;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.nrsched.radio.antenna.Antenna;
import org.nrsched.radio.antenna.Panel;
import org.nrsched.radio.fading.FadingProfile;
import org.nrsched.radio.fading.Multipath;
import org.nrsched.radio.fading.TappedDelayLine;
import org.nrsched.radio.network.SitePath;
import org.nrsched.radio.propagation.LinkBudget;
import org.nrsched.radio.propagation.SeedTree;
import org.nrsched.radio.spatial.ClusteredDelayLine;
import org.nrsched.radio.spatial.Coefficients;
import org.nrsched.radio.spatial.Handset;
import org.nrsched.radio.spatial.Region;
import org.nrsched.radio.spatial.Scattering;
import org.nrsched.sim.scenario.Channel;
import org.nrsched.sim.scenario.Network;
import org.nrsched.sim.scenario.Scenario;

/** Makes the link budgets and the fading of a scenario, for one cell and for a network alike. */
final class Links {
  private final Scenario scenario;
  private final @Nullable TappedDelayLine delayLine;

  Links(Scenario scenario) {
    this.scenario = scenario;
    delayLine =
        scenario.channel().model().hasAngles() ? null : new TappedDelayLine(profile(scenario));
  }

  static FadingProfile profile(Scenario scenario) {
    Channel channel = scenario.channel();
    return new FadingProfile(
        channel.model(),
        channel.delaySpreadNs(),
        channel.correlation(),
        scenario.isUplink(),
        scenario.txAntennas(),
        scenario.rxAntennas());
  }

  /** Returns the surroundings. A single cell in a factory has the default hall. */
  static Region region(Scenario scenario) {
    Network network = scenario.network();
    double sizeM =
        network == null
            ? volumeOverSurfaceM(120, 60, 10)
            : volumeOverSurfaceM(
                network.hallLengthOrDefaultM(),
                network.hallWidthOrDefaultM(),
                network.hallHeightM());
    return new Region(
        network == null ? scenario.cell().environment() : network.environment(),
        scenario.carrier().frequencyGhz(),
        scenario.channel().release(),
        sizeM);
  }

  /**
   * Returns the noise of the whole channel, which 3GPP's calibrations hold a cell's whole power
   * against.
   */
  double channelNoiseDbm() {
    return noiseDbm(1e6 * scenario.carrier().bandwidthMhz());
  }

  private double noiseDbm(double bandwidthHz) {
    return LinkBudget.thermalNoiseDbm(bandwidthHz)
        + scenario.radio().noiseFigureDb()
        + scenario.radio().interferenceMarginDb();
  }

  LinkBudget budget(double distanceM, double couplingLossDb, double gnbPowerDbm) {
    return scenario
        .sharedChannel()
        .budget(distanceM, couplingLossDb, gnbPowerDbm, noiseDbm(scenario.carrier().rbHz()));
  }

  double normalisedDoppler(double speedKmh) {
    return scenario.carrier().dopplerHz(speedKmh) * scenario.carrier().slotMs() / 1000;
  }

  /** Draws one link's channel. A tapped delay line needs no antenna. */
  Multipath fading(
      @Nullable Antenna antenna,
      SitePath path,
      double normalisedDoppler,
      Streams streams,
      UniformRandomProvider random) {
    if (delayLine != null) {
      return delayLine.draw(normalisedDoppler, random);
    }
    Channel channel = scenario.channel();
    Scattering scattering =
        path.scattering() != null
            ? path.scattering()
            : ClusteredDelayLine.of(
                channel.model(),
                1e-9 * channel.delaySpreadNs(),
                path.geometry().offset().azimuthDeg(),
                new SeedTree(random.nextLong()));
    Handset handset =
        Handset.draw(
            Panel.ue(scenario.radio().ueAntennas()), normalisedDoppler, streams.others().stream());
    return Coefficients.of(scattering, requireNonNull(antenna), handset, scenario.isUplink());
  }

  private static double volumeOverSurfaceM(double lengthM, double widthM, double heightM) {
    return lengthM * widthM * heightM / (2 * (lengthM * widthM + (lengthM + widthM) * heightM));
  }
}
