package org.nrsched.radio.propagation;

import static java.lang.Math.exp;
import static java.lang.Math.log10;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** TR 38.901 Tables 7.4.1-1 and 7.4.2-1, for UEs up to 13 m high. Distances are on the ground. */
public record PathLoss(
    Environment environment, double frequencyGhz, double gnbHeightM, double ueHeightM) {
  private static final double BUILDING_HEIGHT_M = 5;
  private static final double STREET_WIDTH_M = 20;

  /** Draws whether a UE has line of sight, and its shadowing, and returns its loss. */
  public double drawDb(
      double distanceM, LineOfSight sight, boolean shadowing, UniformRandomProvider random) {
    double draw = random.nextDouble();
    boolean lineOfSight =
        switch (sight) {
          case NEVER -> false;
          case ALWAYS -> true;
          case RANDOM -> draw < lineOfSightProbability(distanceM);
        };
    double sigmaDb = shadowing ? shadowingSigmaDb(distanceM, lineOfSight) : 0;
    return lossDb(distanceM, lineOfSight)
        + sigmaDb * ZigguratSampler.NormalizedGaussian.of(random).sample();
  }

  double lossDb(double distanceM, boolean lineOfSight) {
    double directM = Math.hypot(distanceM, gnbHeightM - ueHeightM);
    double clearDb = lineOfSightDb(distanceM, directM);
    return lineOfSight ? clearDb : Math.max(clearDb, obstructedDb(directM));
  }

  double lineOfSightProbability(double d) {
    return switch (environment) {
      case UMA -> d <= 18 ? 1 : 18 / d + exp(-d / 63) * (1 - 18 / d);
      case UMI -> d <= 18 ? 1 : 18 / d + exp(-d / 36) * (1 - 18 / d);
      case RMA -> d <= 10 ? 1 : exp(-(d - 10) / 1000);
      case INH_MIXED ->
          d <= 1.2 ? 1 : d < 6.5 ? exp(-(d - 1.2) / 4.7) : 0.32 * exp(-(d - 6.5) / 32.6);
      case INH_OPEN -> d <= 5 ? 1 : d <= 49 ? exp(-(d - 5) / 70.8) : 0.54 * exp(-(d - 49) / 211.7);
    };
  }

  double shadowingSigmaDb(double distanceM, boolean lineOfSight) {
    return switch (environment) {
      case UMA -> lineOfSight ? 4 : 6;
      case UMI -> lineOfSight ? 4 : 7.82;
      case RMA -> !lineOfSight ? 8 : distanceM <= ruralBreakpointM() ? 4 : 6;
      case INH_MIXED, INH_OPEN -> lineOfSight ? 3 : 8.03;
    };
  }

  private double lineOfSightDb(double distanceM, double directM) {
    return switch (environment) {
      case UMA -> urbanDb(distanceM, directM, 28, 22, 9);
      case UMI -> urbanDb(distanceM, directM, 32.4, 21, 9.5);
      case RMA ->
          distanceM <= ruralBreakpointM()
              ? ruralNearDb(directM)
              : ruralNearDb(ruralBreakpointM()) + 40 * log10(directM / ruralBreakpointM());
      case INH_MIXED, INH_OPEN -> 32.4 + 17.3 * log10(directM) + 20 * log10(frequencyGhz);
    };
  }

  private double obstructedDb(double directM) {
    double lgD = log10(directM);
    double lgF = log10(frequencyGhz);
    return switch (environment) {
      case UMA -> 13.54 + 39.08 * lgD + 20 * lgF - 0.6 * (ueHeightM - 1.5);
      case UMI -> 22.4 + 35.3 * lgD + 21.3 * lgF - 0.3 * (ueHeightM - 1.5);
      case INH_MIXED, INH_OPEN -> 17.3 + 38.3 * lgD + 24.9 * lgF;
      case RMA ->
          161.04
              - 7.1 * log10(STREET_WIDTH_M)
              + 7.5 * log10(BUILDING_HEIGHT_M)
              - (24.37 - 3.7 * pow(BUILDING_HEIGHT_M / gnbHeightM, 2)) * log10(gnbHeightM)
              + (43.42 - 3.1 * log10(gnbHeightM)) * (lgD - 3)
              + 20 * lgF
              - (3.2 * pow(log10(11.75 * ueHeightM), 2) - 4.97);
    };
  }

  private double urbanDb(
      double distanceM, double directM, double baseDb, double nearSlope, double farWeight) {
    double breakpointM = 4 * (gnbHeightM - 1) * (ueHeightM - 1) * frequencyGhz / 0.3;
    double distanceDb =
        distanceM <= breakpointM
            ? nearSlope * log10(directM)
            : 40 * log10(directM)
                - farWeight * log10(pow(breakpointM, 2) + pow(gnbHeightM - ueHeightM, 2));
    return baseDb + distanceDb + 20 * log10(frequencyGhz);
  }

  private double ruralBreakpointM() {
    return 2 * Math.PI * gnbHeightM * ueHeightM * frequencyGhz / 0.3;
  }

  private double ruralNearDb(double directM) {
    double h = pow(BUILDING_HEIGHT_M, 1.72);
    return 20 * log10(40 * Math.PI * directM * frequencyGhz / 3)
        + min(0.03 * h, 10) * log10(directM)
        - min(0.044 * h, 14.77)
        + 0.002 * directM * log10(BUILDING_HEIGHT_M);
  }
}
