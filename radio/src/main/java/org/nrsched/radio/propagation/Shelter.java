package org.nrsched.radio.propagation;

import org.nrsched.core.internal.Decibels;
import org.nrsched.core.internal.Names;

/** What a UE is in: nothing, a car, or a building with one of the walls of TR 38.901 7.4.3. */
public enum Shelter {
  NONE(0),
  CAR(5),
  LOW_LOSS(4.4),
  HIGH_LOSS(6.5),
  /** The wall of TR 36.873, which channel model A of IMT-2020 uses below 6 GHz. */
  LEGACY(0);

  private final double sigmaDb;

  Shelter(double sigmaDb) {
    this.sigmaDb = sigmaDb;
  }

  public boolean isBuilding() {
    return this != NONE && this != CAR;
  }

  /** Returns the standard deviation of the penetration loss. */
  public double sigmaDb() {
    return sigmaDb;
  }

  /** Returns the mean penetration loss of the wall or the car, in a release of TR 38.901. */
  public double meanLossDb(double frequencyGhz, int release) {
    double f = frequencyGhz;
    return switch (this) {
      case NONE -> 0;
      case CAR -> 9;
      case LOW_LOSS -> wallDb(0.3, 2 + 0.2 * f, f);
      case HIGH_LOSS -> wallDb(0.7, release < 19 ? 23 + 0.3 * f : 25.4 + 0.11 * f, f);
      case LEGACY -> 20;
    };
  }

  private static double wallDb(double glassShare, double glassDb, double frequencyGhz) {
    double concreteDb = 5 + 4 * frequencyGhz;
    return 5
        - Decibels.of(
            glassShare * Decibels.toLinear(-glassDb)
                + (1 - glassShare) * Decibels.toLinear(-concreteDb));
  }

  @Override
  public String toString() {
    return Names.keyword(this);
  }
}
