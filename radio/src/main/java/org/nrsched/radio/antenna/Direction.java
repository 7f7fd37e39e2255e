package org.nrsched.radio.antenna;

/**
 * A direction in the global frame of TR 38.901 7.1.
 *
 * @param zenithDeg 0 is straight up, and 90 the horizon
 * @param azimuthDeg anticlockwise from x
 */
public record Direction(double zenithDeg, double azimuthDeg) {
  public Direction opposite() {
    return new Direction(180 - zenithDeg, azimuthDeg + 180);
  }
}
