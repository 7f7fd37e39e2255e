package org.nrsched.radio.spatial;

import static java.lang.Math.atan2;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.toDegrees;

/**
 * TR 38.901 Tables 7.5-7 to -11: the mean and sigma of lg ZSD, and the ZOD offset from the line of
 * sight.
 */
record ZenithSpread(double meanLg, double sigmaLg, double offsetDeg) {
  static ZenithSpread of(Region region, Geometry link, boolean lineOfSight, boolean indoors) {
    double d = link.groundM();
    double h = link.ueHeightM() - 1.5;
    double above = link.ueHeightM() - link.gnbHeightM();
    double f = region.tableGhz();
    return switch (region.environment()) {
      case UMA ->
          lineOfSight
              ? new ZenithSpread(max(-0.5, 0.75 - 0.0021 * d - 0.01 * h), 0.4, 0)
              : new ZenithSpread(
                  max(-0.5, 0.9 - 0.0021 * d - 0.01 * h),
                  0.49,
                  urbanMacroOffsetDeg(log10(f), d, h));
      case UMI ->
          lineOfSight
              ? new ZenithSpread(max(-0.21, 0.83 - 0.0148 * d + 0.01 * Math.abs(above)), 0.35, 0)
              : new ZenithSpread(
                  max(-0.5, 0.2 - 0.0031 * d + 0.01 * max(above, 0)),
                  0.35,
                  -pow(10, 3.3 - 1.5 * log10(max(10, d))));
      case RMA ->
          lineOfSight && !indoors
              ? new ZenithSpread(max(-1, 0.22 - 0.00017 * d - 0.01 * h), 0.34, 0)
              : new ZenithSpread(
                  max(-1, 0.28 - 0.00019 * d - 0.01 * h),
                  0.3,
                  toDegrees(atan2(31.5, d) - atan2(33.5, d)));
      case INH_MIXED, INH_OPEN ->
          lineOfSight
              ? new ZenithSpread(2.228 - 1.43 * log10(1 + f), 0.3 + 0.13 * log10(1 + f), 0)
              : new ZenithSpread(1.08, 0.36, 0);
      case INF_SL, INF_DL, INF_SH, INF_DH, INF_HH ->
          lineOfSight ? new ZenithSpread(1.35, 0.35, 0) : new ZenithSpread(1.2, 0.55, 0);
    };
  }

  private static double urbanMacroOffsetDeg(double lgF, double d, double h) {
    return 7.66 * lgF
        - 5.96
        - pow(10, (0.208 * lgF - 0.782) * log10(max(25, d)) + 2.03 - 0.13 * lgF - 0.07 * h);
  }
}
