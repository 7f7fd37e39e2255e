package org.nrsched.radio.spatial;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.nrsched.core.internal.DataFile;
import org.nrsched.radio.kernels.Cholesky;

/** One column of TR 38.901 Table 7.5-6 at one frequency. Immutable. */
public final class ParameterTable {
  /** The large-scale parameters are SF, K, DS, ASD, ASA, ZSD and ZSA, in this order. */
  static final int PARAMETERS = 7;

  private static final Map<String, List<double[]>> TABLE =
      DataFile.read(ParameterTable.class, "parameters.txt");

  /** The means and sigmas are those of K in dB, and of log10 of DS, ASD, ASA and ZSA. */
  final double[] means;

  final double[] sigmas;
  final double[] decorrelationM;

  /** The Cholesky factor of the seven parameters' cross-correlation. */
  final double[][] mixing;

  final int clusters;
  final double delayScaling;
  final double clusterShadowingDb;
  final double crossPolarDb;
  final double crossPolarSigmaDb;
  final double clusterDelayS;
  final double clusterAsdDeg;
  final double clusterAsaDeg;
  final double clusterZsaDeg;

  private final Region region;
  private final String column;

  public ParameterTable(Region region, Condition condition) {
    this.region = region;
    column =
        (region.environment().name().substring(0, 3) + "-" + condition).toLowerCase(Locale.ROOT);
    means = values("mean");
    sigmas = values("sigma");
    decorrelationM = values("distance");
    if (region.environment().isFactory()) {
      double size = region.volumeOverSurfaceM();
      means[1] =
          condition == Condition.LOS
              ? Math.log10(26 * size + 14) - 9.35
              : Math.log10(30 * size + 32) - 9.44;
    }
    double[][] correlation = new double[PARAMETERS][];
    for (int i = 0; i < PARAMETERS; i++) {
      correlation[i] =
          i == 0 ? new double[1] : Arrays.copyOf(entries("correlation").get(i - 1), i + 1);
      correlation[i][i] = 1;
    }
    mixing = Cholesky.of(correlation);
    double[] rest = values("clusters");
    clusters = (int) rest[0];
    delayScaling = rest[1];
    clusterShadowingDb = rest[2];
    crossPolarDb = rest[3];
    crossPolarSigmaDb = rest[4];
    clusterDelayS = 1e-9 * Math.max(0.25, rest[5]);
    clusterAsdDeg = rest[6];
    clusterAsaDeg = rest[7];
    clusterZsaDeg = rest[8];
  }

  private double[] values(String group) {
    return entries(group).stream()
        .mapToDouble(
            entry ->
                entry.length == 1
                    ? entry[0]
                    : entry[0] + entry[1] * Math.log10(entry[2] + region.tableGhz()))
        .toArray();
  }

  private List<double[]> entries(String group) {
    String key = column + "-" + group;
    return requireNonNull(TABLE.getOrDefault(key + "-" + region.release(), TABLE.get(key)));
  }
}
