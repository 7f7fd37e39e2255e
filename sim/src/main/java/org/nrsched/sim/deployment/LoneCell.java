package org.nrsched.sim.deployment;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Bwp;
import org.nrsched.radio.antenna.Antenna;
import org.nrsched.radio.antenna.GainMap;
import org.nrsched.radio.antenna.Panel;
import org.nrsched.radio.channel.Attachment;
import org.nrsched.radio.fading.ChannelModel;
import org.nrsched.radio.layout.Position;
import org.nrsched.radio.network.SitePath;
import org.nrsched.radio.propagation.LinkBudget;
import org.nrsched.radio.propagation.PathLoss;
import org.nrsched.radio.propagation.Shelter;
import org.nrsched.radio.spatial.Clusters;
import org.nrsched.radio.spatial.Condition;
import org.nrsched.radio.spatial.Geometry;
import org.nrsched.radio.spatial.LargeScale;
import org.nrsched.radio.spatial.ParameterTable;
import org.nrsched.radio.spatial.Region;
import org.nrsched.sim.scenario.Radio;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.SingleCell;
import org.nrsched.sim.stats.DropResult;

/**
 * Places UEs around a cell with no neighbours. Its antennas have a fixed gain, and its panel only
 * shapes the fading.
 */
final class LoneCell {
  /** A spatial channel's UEs stand in a sector this wide. */
  private static final double SECTOR_DEG = 120;

  private final Scenario scenario;
  private final SingleCell cell;
  private final Links links;
  private final PathLoss pathLoss;
  private final @Nullable Antenna antenna;

  LoneCell(Scenario scenario) {
    this.scenario = scenario;
    cell = scenario.cell();
    links = new Links(scenario);
    pathLoss =
        new PathLoss(
            cell.environment(),
            scenario.carrier().frequencyGhz(),
            cell.gnbHeightOrDefaultM(),
            cell.ueHeightM());
    Panel panel = scenario.radio().gnbPanel();
    double downtiltDeg = scenario.radio().panel().mechanicalTiltDeg();
    antenna =
        scenario.channel().model().hasAngles()
            ? new Antenna(panel, 0, downtiltDeg, new GainMap(panel.subarray(), downtiltDeg))
            : null;
  }

  Placement place(Streams streams) {
    SitePath path = path(streams);
    double distanceM = path.geometry().groundM();
    Radio radio = scenario.radio();
    LinkBudget budget =
        radio.snrDb().isEmpty()
            ? links.budget(distanceM, path.lossDb() - scenario.antennaGainDb(), radio.txPowerDbm())
            : new LinkBudget(
                distanceM,
                radio.txPowerDbm() - Decibels.of(scenario.carrier().rbs()),
                Bwp.MAX_RBS,
                inTurn(radio.snrDb(), streams));
    double normalisedDoppler = links.normalisedDoppler(scenario.speedKmh());
    return new Placement(
        new Attachment(
            0,
            budget,
            new double[] {1},
            normalisedDoppler,
            only -> links.fading(antenna, path, normalisedDoppler, streams, streams.fading())),
        null);
  }

  /** The cell is the same all round, so a UE is drawn in any direction. */
  Survey.Sample sample(Streams streams) {
    SitePath path = path(streams);
    Position place =
        Position.polar(path.geometry().groundM(), 360 * streams.others().stream().nextDouble());
    double gainDb = scenario.antennaGainDb() - path.lossDb();
    DropResult.Location location =
        new DropResult.Location(
            0,
            place.xM(),
            place.yM(),
            cell.ueHeightM(),
            Shelter.NONE.toString(),
            gainDb,
            scenario.radio().txPowerDbm() + gainDb - links.channelNoiseDbm());
    return new Survey.Sample(
        streams.seed(),
        streams.ue(),
        location,
        path.geometry().groundM(),
        Double.POSITIVE_INFINITY,
        null);
  }

  private SitePath path(Streams streams) {
    UniformRandomProvider random = streams.position();
    double inner = cell.minDistanceM() * cell.minDistanceM();
    double drawnM =
        Math.sqrt(inner + random.nextDouble() * (cell.radiusM() * cell.radiusM() - inner));
    double distanceM = cell.distancesM().isEmpty() ? drawnM : inTurn(cell.distancesM(), streams);
    boolean lineOfSight = pathLoss.drawLineOfSight(distanceM, cell.lineOfSight(), random);
    double lossDb = pathLoss.lossDb(distanceM, lineOfSight, random);
    double sigmaDb = cell.shadowing() ? pathLoss.shadowingSigmaDb(distanceM, lineOfSight) : 0;
    if (scenario.channel().model() != ChannelModel.SPATIAL) {
      return new SitePath(
          geometry(distanceM, 0),
          lossDb + sigmaDb * ZigguratSampler.NormalizedGaussian.of(random).sample(),
          null);
    }
    Region region = Links.region(scenario);
    ParameterTable table = new ParameterTable(region, lineOfSight ? Condition.LOS : Condition.NLOS);
    Geometry geometry = geometry(distanceM, SECTOR_DEG * (random.nextDouble() - 0.5));
    double[] gaussians = new LargeScale(table, true, random).gaussiansAt(Position.ORIGIN);
    return new SitePath(
        geometry,
        lossDb - sigmaDb * gaussians[0],
        new Clusters(table, streams.paths()).draw(region, geometry, lineOfSight, false, gaussians));
  }

  private Geometry geometry(double distanceM, double azimuthDeg) {
    return new Geometry(
        Position.polar(distanceM, azimuthDeg), cell.gnbHeightOrDefaultM(), cell.ueHeightM());
  }

  private static double inTurn(List<Double> values, Streams streams) {
    return values.get(streams.ue() % values.size());
  }
}
