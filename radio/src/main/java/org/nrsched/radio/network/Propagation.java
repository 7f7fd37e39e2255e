package org.nrsched.radio.network;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.antenna.Antenna;
import org.nrsched.radio.antenna.Direction;
import org.nrsched.radio.antenna.Panel;
import org.nrsched.radio.layout.Position;
import org.nrsched.radio.layout.Site;
import org.nrsched.radio.layout.Spot;
import org.nrsched.radio.propagation.LineOfSight;
import org.nrsched.radio.propagation.PathLoss;
import org.nrsched.radio.propagation.SeedTree;
import org.nrsched.radio.propagation.Shelter;
import org.nrsched.radio.spatial.Clusters;
import org.nrsched.radio.spatial.Condition;
import org.nrsched.radio.spatial.Geometry;
import org.nrsched.radio.spatial.LargeScale;
import org.nrsched.radio.spatial.Region;
import org.nrsched.radio.spatial.Scattering;

/**
 * The large-scale propagation of one drop: steps 1 to 4 of TR 38.901 7.5, and 7.4.3 for walls.
 * Thread-safe.
 */
public final class Propagation {
  /**
   * What is modelled.
   *
   * @param sight which paths have line of sight
   * @param shadowing whether paths have shadow fading
   * @param rays whether antenna gain is taken over the rays, and not along the straight line
   * @param ue the UEs' antennas
   * @param extraGainDb a gain that is added to every path
   */
  public record Model(
      LineOfSight sight, boolean shadowing, boolean rays, Panel ue, double extraGainDb) {}

  private record Surroundings(int site, Condition condition, int floor) {}

  private static final double INDOOR_LOSS_DB_PER_M = 0.5;

  private final Layout layout;
  private final Region region;
  private final Model model;
  private final SeedTree seeds;
  private final Map<Surroundings, LargeScale> fields = new ConcurrentHashMap<>();

  public Propagation(Layout layout, Model model, SeedTree seeds) {
    this.layout = layout;
    this.model = model;
    this.seeds = seeds;
    region = layout.region();
  }

  public Couplings couple(Spot spot, SeedTree own) {
    UniformRandomProvider random = own.branch(-1).stream();
    Shelter shelter = spot.shelter();
    double indoorDistanceM =
        shelter.isBuilding()
            ? maxIndoorDistanceM() * Math.min(random.nextDouble(), random.nextDouble())
            : 0;
    double penetrationDb =
        shelter.meanLossDb(region.frequencyGhz(), region.release())
            + shelter.sigmaDb() * ZigguratSampler.NormalizedGaussian.of(random).sample();
    SitePath[] paths = new SitePath[layout.sectors().size()];
    double[] gainsDb = new double[paths.length];
    int index = 0;
    for (Map.Entry<Site, List<Integer>> site : layout.cellsOfSite().entrySet()) {
      double siteIndoorDistanceM =
          shelter == Shelter.LEGACY ? maxIndoorDistanceM() * random.nextDouble() : indoorDistanceM;
      SitePath path =
          path(index, site.getKey(), spot, siteIndoorDistanceM, penetrationDb, own.branch(index++));
      List<Integer> cells = site.getValue();
      double[] gains = antennaGains(path, cells.stream().map(layout::antenna).toList());
      for (int i = 0; i < gains.length; i++) {
        paths[cells.get(i)] = path;
        gainsDb[cells.get(i)] = Decibels.of(gains[i]) + model.extraGainDb() - path.lossDb();
      }
    }
    return new Couplings(spot, layout.sectors(), paths, gainsDb);
  }

  private SitePath path(
      int index, Site site, Spot spot, double indoorDistanceM, double penetrationDb, SeedTree own) {
    UniformRandomProvider random = own.stream();
    Position offset =
        spot.position().minus(layout.ground().image(site.position(), spot.position()));
    Geometry geometry = new Geometry(offset, site.heightM(), spot.heightM());
    double groundM = geometry.groundM();
    PathLoss pathLoss =
        new PathLoss(region.environment(), region.frequencyGhz(), site.heightM(), spot.heightM());
    boolean lineOfSight =
        pathLoss.drawLineOfSight(Math.max(0, groundM - indoorDistanceM), model.sight(), random);
    boolean indoors = spot.shelter().isBuilding();
    Condition condition = indoors ? Condition.O2I : lineOfSight ? Condition.LOS : Condition.NLOS;
    double[] gaussians =
        fields
            .computeIfAbsent(new Surroundings(index, condition, spot.floor()), this::newFields)
            .gaussiansAt(offset);
    double sigmaDb =
        indoors
            ? (region.environment().isUrban() ? 7 : 8)
            : pathLoss.shadowingSigmaDb(groundM, lineOfSight);
    return new SitePath(
        geometry,
        pathLoss.lossDb(groundM, lineOfSight, random)
            + penetrationDb
            + INDOOR_LOSS_DB_PER_M * indoorDistanceM
            - (model.shadowing() ? sigmaDb * gaussians[0] : 0),
        model.rays()
            ? new Clusters(layout.table(condition), own.branch(2))
                .draw(region, geometry, lineOfSight, indoors, gaussians)
            : null);
  }

  private double[] antennaGains(SitePath path, List<Antenna> antennas) {
    Scattering scattering = path.scattering();
    if (scattering != null) {
      return scattering.gains(antennas, model.ue());
    }
    Direction straight = path.geometry().departure();
    // An exact null of the pattern would be an infinite loss.
    return antennas.stream()
        .mapToDouble(antenna -> Math.max(1e-20, antenna.gain(straight)))
        .toArray();
  }

  private LargeScale newFields(Surroundings where) {
    SeedTree own =
        seeds
            .branch(where.site())
            .branch(where.condition().name().hashCode())
            .branch(where.floor());
    return new LargeScale(layout.table(where.condition()), model.rays(), own.stream());
  }

  private double maxIndoorDistanceM() {
    return region.environment().isUrban() ? 25 : 10;
  }
}
