package org.nrsched.radio.spatial;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.nrsched.core.internal.DataFile;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.antenna.Antenna;
import org.nrsched.radio.antenna.Direction;
import org.nrsched.radio.antenna.Panel;
import org.nrsched.radio.propagation.SeedTree;

/**
 * The clusters of a link, each of which stands for 20 rays (TR 38.901 7.5, step 8). A site's
 * sectors share them.
 *
 * @param clusters each as one ray at its centre, with the power of all 20
 * @param direct the line of sight, with no power if there is none
 * @param within the spreads inside a cluster; with a delay spread, the two strongest clusters each
 *     split into three sub-clusters
 * @param crossPolarDb the mean cross-polarisation power ratio (XPR)
 * @param crossPolarSigmaDb the XPR's standard deviation
 * @param seeds the random streams that couple the rays' angles and draw their phases
 */
public record Scattering(
    List<Ray> clusters,
    Ray direct,
    Spreads within,
    double crossPolarDb,
    double crossPolarSigmaDb,
    SeedTree seeds) {
  public static final int RAYS_PER_CLUSTER = 20;

  private static final List<double[]> TABLE =
      requireNonNull(DataFile.read(Scattering.class, "rays.txt").get("offsets"));
  private static final double[] OFFSETS = TABLE.stream().mapToDouble(entry -> entry[0]).toArray();
  private static final int[] SUB_CLUSTERS =
      TABLE.stream().mapToInt(entry -> (int) entry[1]).toArray();
  private static final double SUB_CLUSTER_DELAY = 1.28;

  /** Returns the rays by rising delay. */
  public List<Ray> rays() {
    List<Ray> rays = new ArrayList<>();
    if (direct.power() > 0) {
      rays.add(direct);
    }
    double splitPower = splitPower();
    for (int index = 0; index < clusters.size(); index++) {
      Ray cluster = clusters.get(index);
      boolean split = cluster.power() >= splitPower;
      double[] zod = paired(index, 0, split);
      double[] aoa = paired(index, 1, split);
      double[] zoa = paired(index, 2, split);
      for (int m = 0; m < RAYS_PER_CLUSTER; m++) {
        rays.add(
            new Ray(
                cluster.delayS()
                    + (split ? SUB_CLUSTERS[m] * SUB_CLUSTER_DELAY * within.delayS() : 0),
                cluster.power() / RAYS_PER_CLUSTER,
                new Direction(
                    folded(cluster.departure().zenithDeg() + within.zsdDeg() * zod[m]),
                    cluster.departure().azimuthDeg() + within.asdDeg() * OFFSETS[m]),
                new Direction(
                    folded(cluster.arrival().zenithDeg() + within.zsaDeg() * zoa[m]),
                    cluster.arrival().azimuthDeg() + within.asaDeg() * aoa[m]),
                false));
      }
    }
    rays.sort(Comparator.comparingDouble(Ray::delayS));
    return rays;
  }

  /**
   * Returns, for each antenna of the site, the power from its first port to an average element of
   * the UE (TR 36.873 8.1-1). That is the mean over the rays' phases and cross-polar ratios.
   */
  public double[] gains(List<Antenna> antennas, Panel ue) {
    double[] gains = new double[antennas.size()];
    double splitPower = splitPower();
    for (int index = 0; index < clusters.size(); index++) {
      Ray cluster = clusters.get(index);
      double[] zenithsDeg = paired(index, 0, cluster.power() >= splitPower);
      for (int m = 0; m < RAYS_PER_CLUSTER; m++) {
        zenithsDeg[m] = folded(cluster.departure().zenithDeg() + within.zsdDeg() * zenithsDeg[m]);
      }
      for (int i = 0; i < gains.length; i++) {
        Antenna antenna = antennas.get(i);
        double sum = 0;
        for (int m = 0; m < RAYS_PER_CLUSTER; m++) {
          sum +=
              antenna.rayGain(
                  zenithsDeg[m], cluster.departure().azimuthDeg() + within.asdDeg() * OFFSETS[m]);
        }
        gains[i] += sum * cluster.power() / RAYS_PER_CLUSTER;
      }
    }
    double sigma = crossPolarSigmaDb * Math.log(10) / 10;
    double leak = Decibels.toLinear(-crossPolarDb) * Math.exp(sigma * sigma / 2);
    for (int i = 0; i < gains.length; i++) {
      Antenna antenna = antennas.get(i);
      double straight =
          direct.power()
              * antenna.rayGain(direct.departure().zenithDeg(), direct.departure().azimuthDeg());
      boolean matched = !antenna.panel().isCrossPolarised() && !ue.isCrossPolarised();
      gains[i] = matched ? gains[i] + straight : (gains[i] * (1 + leak) + straight) / 2;
    }
    return gains;
  }

  /** Returns the power of the second strongest cluster, or infinity if none is split. */
  private double splitPower() {
    double first = 0;
    double second = 0;
    for (Ray cluster : clusters) {
      second = Math.max(second, Math.min(first, cluster.power()));
      first = Math.max(first, cluster.power());
    }
    return within.delayS() > 0 ? second : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the offsets of one of a cluster's angles, shuffled as a whole or within each
   * sub-cluster.
   */
  private double[] paired(int cluster, int angle, boolean split) {
    UniformRandomProvider random = seeds.branch(1 + 3L * cluster + angle).stream();
    double[] offsets = new double[RAYS_PER_CLUSTER];
    for (int m = 0, first = 0; m < RAYS_PER_CLUSTER; m++) {
      first = split && SUB_CLUSTERS[m] != SUB_CLUSTERS[first] ? m : first;
      int other =
          first + (int) (((random.nextLong() >>> Integer.SIZE) * (m - first + 1)) >>> Integer.SIZE);
      offsets[m] = offsets[other];
      offsets[other] = OFFSETS[m];
    }
    return offsets;
  }

  private static double folded(double zenithDeg) {
    return Math.abs(zenithDeg - 360 * Math.rint(zenithDeg * (1.0 / 360)));
  }
}
