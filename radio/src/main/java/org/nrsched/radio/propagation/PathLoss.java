package org.nrsched.radio.propagation;

import static java.lang.Math.exp;
import static java.lang.Math.log10;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import org.apache.commons.rng.UniformRandomProvider;

/** TR 38.901 Tables 7.4.1-1 and 7.4.2-1. Distances are on the ground. */
public record PathLoss(
    Environment environment, double frequencyGhz, double gnbHeightM, double ueHeightM) {
  private static final double BUILDING_HEIGHT_M = 5;
  private static final double STREET_WIDTH_M = 20;

  /** UEs above this height can see over UMa's roofs. */
  private static final double ROOFS_M = 13;

  public boolean drawLineOfSight(
      double distanceM, LineOfSight sight, UniformRandomProvider random) {
    double draw = random.nextDouble();
    return switch (sight) {
      case NEVER -> false;
      case ALWAYS -> true;
      case RANDOM -> draw < lineOfSightProbability(distanceM);
    };
  }

  /**
   * Returns the loss without shadowing. For a high UE in UMa, it draws the effective environment
   * height h_E.
   */
  public double lossDb(double distanceM, boolean lineOfSight, UniformRandomProvider random) {
    double weight = overRoofs(distanceM);
    int choices = (int) ((ueHeightM - 1.5 - 12) / 3) + 1;
    boolean raised = weight > 0 && ueHeightM >= 13.5 && random.nextDouble() * (1 + weight) > 1;
    return lossDb(distanceM, lineOfSight, raised ? 12 + 3 * random.nextInt(choices) : 1);
  }

  double lossDb(double distanceM, boolean lineOfSight, double environmentHeightM) {
    double distance3dM = Math.max(1, Math.hypot(distanceM, gnbHeightM - ueHeightM));
    double losDb = lineOfSightDb(distanceM, distance3dM, environmentHeightM);
    return lineOfSight ? losDb : Math.max(losDb, nonLineOfSightDb(distance3dM));
  }

  double lineOfSightProbability(double d) {
    return switch (environment) {
      case UMA -> d <= 18 ? 1 : (18 / d + exp(-d / 63) * (1 - 18 / d)) * (1 + overRoofs(d));
      case UMI -> d <= 18 ? 1 : 18 / d + exp(-d / 36) * (1 - 18 / d);
      case RMA -> d <= 10 ? 1 : exp(-(d - 10) / 1000);
      case INH_MIXED ->
          d <= 1.2 ? 1 : d < 6.5 ? exp(-(d - 1.2) / 4.7) : 0.32 * exp(-(d - 6.5) / 32.6);
      case INH_OPEN -> d <= 5 ? 1 : d <= 49 ? exp(-(d - 5) / 70.8) : 0.54 * exp(-(d - 49) / 211.7);
      case INF_SL -> pow(0.8, d / 10);
      case INF_DL -> pow(0.4, d / 2);
      case INF_SH -> pow(0.8, d / 10 * shareInClutter(2));
      case INF_DH -> pow(0.4, d / 2 * shareInClutter(6));
      case INF_HH -> 1;
    };
  }

  public double shadowingSigmaDb(double distanceM, boolean lineOfSight) {
    return switch (environment) {
      case UMA -> lineOfSight ? 4 : 6;
      case UMI -> lineOfSight ? 4 : 7.82;
      case RMA -> !lineOfSight ? 8 : distanceM <= ruralBreakpointM() ? 4 : 6;
      case INH_MIXED, INH_OPEN -> lineOfSight ? 3 : 8.03;
      case INF_SL -> lineOfSight ? 4.3 : 5.7;
      case INF_DL -> lineOfSight ? 4.3 : 7.2;
      case INF_SH -> lineOfSight ? 4.3 : 5.9;
      case INF_DH -> lineOfSight ? 4.3 : 4;
      case INF_HH -> 4.3;
    };
  }

  private double overRoofs(double d) {
    return environment == Environment.UMA && ueHeightM > ROOFS_M && d > 18
        ? pow((ueHeightM - ROOFS_M) / 10, 1.5) * 1.25 * pow(d / 100, 3) * exp(-d / 150)
        : 0;
  }

  /** Returns the share of the straight line that is below the top of a factory's clutter. */
  private double shareInClutter(double clutterHeightM) {
    double riseM = Math.max(gnbHeightM, clutterHeightM) - ueHeightM;
    return ueHeightM >= clutterHeightM ? 0 : (clutterHeightM - ueHeightM) / riseM;
  }

  private double lineOfSightDb(double distanceM, double distance3dM, double environmentHeightM) {
    return switch (environment) {
      case UMA -> urbanDb(distanceM, distance3dM, environmentHeightM, 28, 22, 9);
      case UMI -> urbanDb(distanceM, distance3dM, environmentHeightM, 32.4, 21, 9.5);
      case RMA ->
          distanceM <= ruralBreakpointM()
              ? ruralNearDb(distance3dM)
              : ruralNearDb(ruralBreakpointM()) + 40 * log10(distance3dM / ruralBreakpointM());
      case INH_MIXED, INH_OPEN -> 32.4 + 17.3 * log10(distance3dM) + 20 * log10(frequencyGhz);
      case INF_SL, INF_DL, INF_SH, INF_DH, INF_HH ->
          31.84 + 21.5 * log10(distance3dM) + 19 * log10(frequencyGhz);
    };
  }

  private double nonLineOfSightDb(double distance3dM) {
    double lgD = log10(distance3dM);
    double lgF = log10(frequencyGhz);
    return switch (environment) {
      case UMA -> 13.54 + 39.08 * lgD + 20 * lgF - 0.6 * (ueHeightM - 1.5);
      case UMI -> 22.4 + 35.3 * lgD + 21.3 * lgF - 0.3 * (ueHeightM - 1.5);
      case INH_MIXED, INH_OPEN -> 17.3 + 38.3 * lgD + 24.9 * lgF;
      case INF_SL -> 33 + 25.5 * lgD + 20 * lgF;
      case INF_DL -> Math.max(33 + 25.5 * lgD, 18.6 + 35.7 * lgD) + 20 * lgF;
      case INF_SH -> 32.4 + 23 * lgD + 20 * lgF;
      case INF_DH -> 33.63 + 21.9 * lgD + 20 * lgF;
      case INF_HH -> 0;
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
      double distanceM,
      double distance3dM,
      double environmentHeightM,
      double baseDb,
      double nearSlope,
      double farWeight) {
    // An antenna at the environment height would put the breakpoint at 0.
    double breakpointM =
        4
            * Math.max(0.1, gnbHeightM - environmentHeightM)
            * Math.max(0.1, ueHeightM - environmentHeightM)
            * frequencyGhz
            / 0.3;
    double distanceDb =
        distanceM <= breakpointM
            ? nearSlope * log10(distance3dM)
            : 40 * log10(distance3dM)
                - farWeight * log10(pow(breakpointM, 2) + pow(gnbHeightM - ueHeightM, 2));
    return baseDb + distanceDb + 20 * log10(frequencyGhz);
  }

  private double ruralBreakpointM() {
    return 2 * Math.PI * gnbHeightM * ueHeightM * frequencyGhz / 0.3;
  }

  private double ruralNearDb(double distance3dM) {
    double h = pow(BUILDING_HEIGHT_M, 1.72);
    return 20 * log10(40 * Math.PI * distance3dM * frequencyGhz / 3)
        + min(0.03 * h, 10) * log10(distance3dM)
        - min(0.044 * h, 14.77)
        + 0.002 * distance3dM * log10(BUILDING_HEIGHT_M);
  }
}
