package org.nrsched.radio.spatial;

import static java.lang.Math.atan2;
import static java.lang.Math.toDegrees;

import org.nrsched.radio.antenna.Direction;
import org.nrsched.radio.layout.Position;

/**
 * The two ends of a link (TR 38.901 7.5, step 1).
 *
 * @param offset the UE's place, seen from the site
 * @param gnbHeightM the gNB antenna's height above the ground
 * @param ueHeightM the UE's height above the ground
 */
public record Geometry(Position offset, double gnbHeightM, double ueHeightM) {
  public double groundM() {
    return offset.distanceM(Position.ORIGIN);
  }

  /** Returns the line of sight's direction at the site. */
  public Direction departure() {
    return new Direction(toDegrees(atan2(groundM(), ueHeightM - gnbHeightM)), offset.azimuthDeg());
  }
}
