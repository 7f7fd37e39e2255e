package org.nrsched.radio.layout;

import java.io.Serializable;
import org.nrsched.radio.propagation.Shelter;

/** Where a UE is, and how fast it goes. Its speed sets its Doppler shifts, but does not move it. */
public record Spot(Position position, double heightM, Shelter shelter, double speedKmh)
    implements Serializable {
  static final double FLOOR_M = 3;
  static final double GROUND_M = 1.5;

  /** Returns the UE's floor, where 0 is the ground floor. */
  public int floor() {
    return (int) Math.round((heightM - GROUND_M) / FLOOR_M);
  }
}
