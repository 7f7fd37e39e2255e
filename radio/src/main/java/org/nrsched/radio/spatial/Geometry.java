package org.nrsched.radio.spatial;

import static java.lang.Math.atan2;
import static java.lang.Math.toDegrees;

import org.nrsched.radio.antenna.Direction;
import org.nrsched.radio.layout.Position;

/**
 * The two ends of a link (step 1).
 *
 * @param offset the UE's place, seen from the site
 * @param gnbHeightM above the ground
 * @param ueHeightM above the ground
 */
public record Geometry(Position offset, double gnbHeightM, double ueHeightM) {
  public double groundM() {
    return offset.distanceM(Position.ORIGIN);
  }

  /** Returns the straight line's direction at the site. */
  public Direction departure() {
    return new Direction(toDegrees(atan2(groundM(), ueHeightM - gnbHeightM)), offset.azimuthDeg());
  }
}
