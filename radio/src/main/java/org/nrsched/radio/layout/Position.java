package org.nrsched.radio.layout;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.io.Serializable;

/** A place on the ground. */
public record Position(double xM, double yM) implements Serializable {
  public static final Position ORIGIN = new Position(0, 0);

  public static Position polar(double distanceM, double azimuthDeg) {
    return new Position(
        distanceM * cos(toRadians(azimuthDeg)), distanceM * sin(toRadians(azimuthDeg)));
  }

  public Position plus(Position other) {
    return new Position(xM + other.xM, yM + other.yM);
  }

  public Position minus(Position other) {
    return new Position(xM - other.xM, yM - other.yM);
  }

  public double distanceM(Position other) {
    return sqrt((xM - other.xM) * (xM - other.xM) + (yM - other.yM) * (yM - other.yM));
  }

  public double azimuthDeg() {
    return toDegrees(atan2(yM, xM));
  }
}
