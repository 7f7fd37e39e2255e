package org.nrsched.radio.antenna;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import org.nrsched.core.internal.Decibels;

/**
 * The adjacent elements of one slant that a port drives (TR 38.901 7.3.1).
 *
 * @param element their pattern
 * @param rows how many stand above each other
 * @param columns how many stand side by side
 * @param verticalWavelengths the spacing of the rows
 * @param horizontalWavelengths the spacing of the columns
 * @param steering where their phases point, in the panel's own frame
 */
public record Subarray(
    Element element,
    int rows,
    int columns,
    double verticalWavelengths,
    double horizontalWavelengths,
    Direction steering) {
  /** Returns the same elements with an electrical downtilt. */
  public Subarray tilted(double tiltDeg) {
    return new Subarray(
        element,
        rows,
        columns,
        verticalWavelengths,
        horizontalWavelengths,
        new Direction(90 + tiltDeg, 0));
  }

  /** Returns the linear power gain. */
  public double gain(Orientation.View view) {
    double zenith = toRadians(steering.zenithDeg());
    double aside = sin(zenith) * sin(toRadians(steering.azimuthDeg()));
    return Decibels.toLinear(element.gainDbi(view))
        * arrayFactor(rows, verticalWavelengths * (view.z() - cos(zenith)))
        * arrayFactor(columns, horizontalWavelengths * (view.y() - aside));
  }

  private static double arrayFactor(int elements, double phaseStepCycles) {
    double each = sin(Math.PI * phaseStepCycles);
    double all = sin(Math.PI * phaseStepCycles * elements);
    return Math.abs(each) < 1e-9 ? elements : all * all / (elements * each * each);
  }
}
