package org.nrsched.sim.channel;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Bwp;
import org.nrsched.sim.Streams;
import org.nrsched.sim.scenario.Carrier;
import org.nrsched.sim.scenario.Radio;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.Site;
import org.nrsched.sim.scenario.Uplink;

/**
 * Where a UE is, and how strong its link is.
 *
 * @param distanceM the ground distance to the gNB
 * @param rbPowerDbm the sender's power on one RB, as long as it is not at its cap
 * @param fullPowerRbs the width at which the sender reaches its cap
 * @param uncappedSnrDb the mean SNR at one receive antenna for that power
 */
public record LinkBudget(
    double distanceM, double rbPowerDbm, double fullPowerRbs, double uncappedSnrDb) {
  private static final double THERMAL_NOISE_DBM_PER_HZ = -174;

  public static LinkBudget draw(Scenario scenario, Streams streams) {
    UniformRandomProvider random = streams.position();
    Site site = scenario.cell();
    Carrier carrier = scenario.carrier();
    Radio radio = scenario.radio();
    double inner = site.minDistanceM() * site.minDistanceM();
    double drawnM =
        Math.sqrt(inner + random.nextDouble() * (site.radiusM() * site.radiusM() - inner));
    double distanceM = site.distancesM().isEmpty() ? drawnM : inTurn(site.distancesM(), streams);
    double lossDb = lossDb(site, carrier.frequencyGhz(), distanceM, random) - radio.antennaGainDb();
    double rbPowerDbm = radio.txPowerDbm() - Decibels.of(carrier.rbs());
    double fullPowerRbs = Bwp.MAX_RBS;
    if (!radio.snrDb().isEmpty()) {
      return new LinkBudget(distanceM, rbPowerDbm, fullPowerRbs, inTurn(radio.snrDb(), streams));
    }
    if (scenario.isUplink()) {
      Uplink uplink = scenario.uplink(); // TS 38.213 7.1.1, open loop.
      rbPowerDbm =
          Math.min(
              uplink.maxPowerDbm(),
              uplink.p0Dbm() + Decibels.of(1 << carrier.numerology()) + uplink.alpha() * lossDb);
      fullPowerRbs = Math.min(Bwp.MAX_RBS, Decibels.toLinear(uplink.maxPowerDbm() - rbPowerDbm));
    }
    double noiseDbm =
        THERMAL_NOISE_DBM_PER_HZ
            + Decibels.of(carrier.rbHz())
            + radio.noiseFigureDb()
            + radio.interferenceMarginDb();
    return new LinkBudget(distanceM, rbPowerDbm, fullPowerRbs, rbPowerDbm - lossDb - noiseDbm);
  }

  /** Returns the mean SNR at full power. */
  public double snrDb() {
    return Math.min(Radio.MAX_SNR_DB, uncappedSnrDb);
  }

  /** Returns the linear mean SNR at a share of the full power. */
  double snr(double powerShare) {
    return Decibels.toLinear(Math.min(Radio.MAX_SNR_DB, uncappedSnrDb + Decibels.of(powerShare)));
  }

  /** Returns the share of {@link #rbPowerDbm} that each RB of a grant gets. */
  public double powerShare(int rbs) {
    return Math.min(1, fullPowerRbs / rbs);
  }

  private static double inTurn(List<Double> values, Streams streams) {
    return values.get(streams.ue() % values.size());
  }

  private static double lossDb(
      Site site, double frequencyGhz, double distanceM, UniformRandomProvider random) {
    PathLoss model =
        new PathLoss(
            site.environment(), frequencyGhz, site.gnbHeightOrDefaultM(), site.ueHeightM());
    double draw = random.nextDouble();
    boolean lineOfSight =
        switch (site.lineOfSight()) {
          case NEVER -> false;
          case ALWAYS -> true;
          case RANDOM -> draw < model.lineOfSightProbability(distanceM);
        };
    double sigmaDb = site.shadowing() ? model.shadowingSigmaDb(distanceM, lineOfSight) : 0;
    return model.lossDb(distanceM, lineOfSight)
        + sigmaDb * ZigguratSampler.NormalizedGaussian.of(random).sample();
  }
}
