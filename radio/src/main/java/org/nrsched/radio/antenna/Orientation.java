package org.nrsched.radio.antenna;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

/**
 * An antenna's bearing, downtilt and roll, as in TR 38.901 7.1.3. In its own frame it faces along
 * x.
 */
public final class Orientation {
  /**
   * A direction as the antenna sees it: a unit vector in its own frame, and the angle ψ that
   * rotates a field from that frame to the global one.
   */
  public record View(double x, double y, double z, double cosPsi, double sinPsi) {
    public double zenithDeg() {
      return toDegrees(atan2(sqrt(x * x + y * y), z));
    }

    public double azimuthDeg() {
      return toDegrees(atan2(y, x));
    }

    /** Returns the global θ part of a unit field at a slant, by polarisation model 2. */
    public double thetaField(double cosSlant, double sinSlant) {
      return cosSlant * cosPsi - sinSlant * sinPsi;
    }

    /** Returns the global φ part of the same field. */
    public double phiField(double cosSlant, double sinSlant) {
      return sinSlant * cosPsi + cosSlant * sinPsi;
    }
  }

  private final double bearingDeg;

  /** The antenna's axes, once the bearing is taken off. */
  private final double[] front;

  private final double[] left;
  private final double[] up;

  public Orientation(double bearingDeg, double downtiltDeg, double rollDeg) {
    this.bearingDeg = bearingDeg;
    double cosTilt = cos(toRadians(downtiltDeg));
    double sinTilt = sin(toRadians(downtiltDeg));
    double cosRoll = cos(toRadians(rollDeg));
    double sinRoll = sin(toRadians(rollDeg));
    front = new double[] {cosTilt, 0, -sinTilt};
    left = new double[] {sinTilt * sinRoll, cosRoll, cosTilt * sinRoll};
    up = new double[] {sinTilt * cosRoll, -sinRoll, cosTilt * cosRoll};
  }

  public View view(Direction direction) {
    double cosZenith = cos(toRadians(direction.zenithDeg()));
    double sinZenith = sin(toRadians(direction.zenithDeg()));
    double cosAzimuth = cos(toRadians(direction.azimuthDeg() - bearingDeg));
    double sinAzimuth = sin(toRadians(direction.azimuthDeg() - bearingDeg));
    double x = sinZenith * cosAzimuth;
    double y = sinZenith * sinAzimuth;
    double alongTheta = -dot(up, cosZenith * cosAzimuth, cosZenith * sinAzimuth, -sinZenith);
    double alongPhi = -dot(up, -sinAzimuth, cosAzimuth, 0);
    double length = sqrt(alongTheta * alongTheta + alongPhi * alongPhi);
    return new View(
        dot(front, x, y, cosZenith),
        dot(left, x, y, cosZenith),
        dot(up, x, y, cosZenith),
        length == 0 ? 1 : alongTheta / length,
        length == 0 ? 0 : alongPhi / length);
  }

  private static double dot(double[] axis, double x, double y, double z) {
    return axis[0] * x + axis[1] * y + axis[2] * z;
  }
}
