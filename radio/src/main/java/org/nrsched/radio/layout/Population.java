package org.nrsched.radio.layout;

import org.apache.commons.rng.UniformRandomProvider;
import org.nrsched.radio.propagation.Shelter;

/**
 * How UEs are spread over streets, cars and buildings.
 *
 * @param indoorShare the share of all UEs that are indoors
 * @param highLossShare the share of indoor UEs that are behind a high-loss wall
 * @param legacyWalls whether every building has the legacy wall instead
 * @param floors whether buildings have 4 to 8 floors, as in TR 36.873
 * @param carShare the share of outdoor UEs that are in cars
 * @param heightM a UE's height above the street or the floor
 * @param speedKmh the speed on foot
 * @param carSpeedKmh the speed in a car
 */
public record Population(
    double indoorShare,
    double highLossShare,
    boolean legacyWalls,
    boolean floors,
    double carShare,
    double heightM,
    double speedKmh,
    double carSpeedKmh) {
  public Spot draw(Position position, UniformRandomProvider random) {
    boolean indoors = random.nextDouble() < indoorShare;
    double kind = random.nextDouble();
    if (!indoors) {
      return at(position, heightM, kind < carShare ? Shelter.CAR : Shelter.NONE);
    }
    int floor = floors ? random.nextInt(4 + random.nextInt(5)) : 0;
    return at(
        position,
        heightM + floor * Spot.FLOOR_M,
        kind < highLossShare && !legacyWalls ? Shelter.HIGH_LOSS : usualWall());
  }

  /** Returns a UE at the speed that goes with its shelter. */
  public Spot at(Position position, double atHeightM, Shelter shelter) {
    return new Spot(position, atHeightM, shelter, shelter == Shelter.CAR ? carSpeedKmh : speedKmh);
  }

  public Shelter usualWall() {
    return legacyWalls ? Shelter.LEGACY : Shelter.LOW_LOSS;
  }
}
