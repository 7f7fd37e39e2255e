package org.nrsched.radio.spatial;

import static java.lang.Math.sqrt;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.nrsched.core.internal.DataFile;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.antenna.Direction;
import org.nrsched.radio.propagation.SeedTree;

/**
 * Draws the clusters of one link: their delays, powers and angles (TR 38.901 7.5, steps 5 to 7).
 */
public final class Clusters {
  private static final List<double[]> SCALING =
      requireNonNull(DataFile.read(Clusters.class, "rays.txt").get("scaling"));
  private static final double LEAST_POWER = Decibels.toLinear(-25);

  /** The TR's scaling fits become negative below a K-factor of about −10 dB, so we clamp K. */
  private static final double LEAST_FITTED_K_DB = -9;

  private final ParameterTable table;
  private final SeedTree seeds;
  private final UniformRandomProvider random;
  private final NormalizedGaussianSampler normal;

  public Clusters(ParameterTable table, SeedTree seeds) {
    this.table = table;
    this.seeds = seeds;
    random = seeds.branch(-1).stream();
    normal = ZigguratSampler.NormalizedGaussian.of(random);
  }

  /**
   * {@code gaussians} are from {@link LargeScale}. A UE indoors has no direct ray, even with line
   * of sight to its building.
   */
  public Scattering draw(
      Region region, Geometry link, boolean lineOfSight, boolean indoors, double[] gaussians) {
    ZenithSpread zenith = ZenithSpread.of(region, link, lineOfSight, indoors);
    Spreads spreads = spreads(gaussians, zenith);
    boolean direct = lineOfSight && !indoors;
    double kDb = table.means[0] + table.sigmas[0] * gaussians[1];
    double directPower = direct ? 1 - 1 / (1 + Decibels.toLinear(kDb)) : 0;
    double k = Math.max(kDb, LEAST_FITTED_K_DB);

    double[] delaysS = delaysS(spreads.delayS());
    double[] powers = powers(delaysS, spreads.delayS(), 1 - directPower);
    double delayScale = direct ? 0.7705 + k * (-0.0433 + k * (0.0002 + k * 0.000017)) : 1;

    double[] scaling = scaling(table.clusters);
    double azimuthScale =
        scaling[1] * (direct ? 1.1035 + k * (-0.028 + k * (-0.002 + k * 0.0001)) : 1);
    double zenithScale =
        scaling[2] * (direct ? 1.3086 + k * (0.0339 + k * (-0.0077 + k * 0.0002)) : 1);
    double[] zenithShape = logAttenuations(powers, directPower);
    double[] azimuthShape = new double[powers.length];
    Arrays.setAll(azimuthShape, n -> 2 / 1.4 * sqrt(zenithShape[n]));

    Direction departure = link.departure();
    Direction arrival = departure.opposite();
    double[] aod =
        angles(azimuthShape, azimuthScale, spreads.asdDeg(), departure.azimuthDeg(), direct);
    double[] aoa =
        angles(azimuthShape, azimuthScale, spreads.asaDeg(), arrival.azimuthDeg(), direct);
    double[] zod =
        angles(
            zenithShape,
            zenithScale,
            spreads.zsdDeg(),
            departure.zenithDeg() + zenith.offsetDeg(),
            direct);
    double[] zoa =
        angles(
            zenithShape, zenithScale, spreads.zsaDeg(), indoors ? 90 : arrival.zenithDeg(), direct);

    List<Ray> clusters = new ArrayList<>(powers.length);
    double leastPower = LEAST_POWER * greatest(powers);
    for (int n = 0; n < powers.length; n++) {
      if (powers[n] >= leastPower) {
        clusters.add(
            new Ray(
                delaysS[n] / delayScale,
                powers[n],
                new Direction(zod[n], aod[n]),
                new Direction(zoa[n], aoa[n]),
                false));
      }
    }
    Spreads within =
        new Spreads(
            table.clusterDelayS,
            table.clusterAsdDeg,
            table.clusterAsaDeg,
            3 / 8.0 * Math.pow(10, zenith.meanLg()),
            table.clusterZsaDeg);
    return new Scattering(
        clusters,
        new Ray(0, directPower, departure, arrival, true),
        within,
        table.crossPolarDb,
        table.crossPolarSigmaDb,
        seeds);
  }

  private Spreads spreads(double[] gaussians, ZenithSpread zenith) {
    return new Spreads(
        logNormal(1, gaussians[2]),
        Math.min(104, logNormal(2, gaussians[3])),
        Math.min(104, logNormal(3, gaussians[4])),
        Math.min(52, Math.pow(10, zenith.meanLg() + zenith.sigmaLg() * gaussians[5])),
        Math.min(52, logNormal(4, gaussians[6])));
  }

  private double logNormal(int parameter, double gaussian) {
    return Math.pow(10, table.means[parameter] + table.sigmas[parameter] * gaussian);
  }

  /**
   * Draws the delays already sorted: the gaps of sorted exponentials are independent exponentials.
   */
  private double[] delaysS(double spreadS) {
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    double[] delays = new double[table.clusters];
    for (int n = 1; n < delays.length; n++) {
      delays[n] =
          delays[n - 1] + table.delayScaling * spreadS * exponential.sample() / (delays.length - n);
    }
    return delays;
  }

  private double[] powers(double[] delaysS, double spreadS, double total) {
    double[] powers = new double[delaysS.length];
    double sum = 0;
    for (int n = 0; n < powers.length; n++) {
      powers[n] =
          Math.exp(
              -delaysS[n] * (table.delayScaling - 1) / (table.delayScaling * spreadS)
                  - Math.log(10) / 10 * table.clusterShadowingDb * normal.sample());
      sum += powers[n];
    }
    for (int n = 0; n < powers.length; n++) {
      powers[n] *= total / sum;
    }
    return powers;
  }

  /** Returns −ln(P_n / max P) for each cluster n. The direct ray counts in the first cluster. */
  private static double[] logAttenuations(double[] powers, double directPower) {
    double[] all = powers.clone();
    all[0] += directPower;
    double strongest = greatest(all);
    Arrays.setAll(all, n -> Math.log(strongest / all[n]));
    return all;
  }

  private double[] angles(
      double[] shape, double scale, double spreadDeg, double centreDeg, boolean direct) {
    double[] angles = new double[shape.length];
    int signs = random.nextInt();
    for (int n = 0; n < angles.length; n++) {
      angles[n] = spreadDeg * ((1 - 2 * (signs >> n & 1)) * shape[n] / scale + normal.sample() / 7);
    }
    double shiftDeg = centreDeg - (direct ? angles[0] : 0);
    Arrays.setAll(angles, n -> angles[n] + shiftDeg);
    return angles;
  }

  private static double[] scaling(int clusters) {
    int row = 0;
    while (SCALING.get(row)[0] != clusters) {
      row++;
    }
    return SCALING.get(row);
  }

  private static double greatest(double[] values) {
    double greatest = 0;
    for (double value : values) {
      greatest = Math.max(greatest, value);
    }
    return greatest;
  }
}
