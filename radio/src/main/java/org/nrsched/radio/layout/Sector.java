package org.nrsched.radio.layout;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One cell's antenna.
 *
 * @param name the cell's name in the results
 * @param site the mast that carries the antenna
 * @param bearingDeg the boresight's azimuth, anticlockwise from x
 * @param tiltDeg its electrical downtilt
 * @param mechanicalTiltDeg how far the panel itself leans down
 * @param powerDbm its power over the whole carrier
 */
public record Sector(
    String name,
    Site site,
    double bearingDeg,
    double tiltDeg,
    double mechanicalTiltDeg,
    double powerDbm)
    implements Serializable {
  /** Returns where the sectors of a standard site face. Three point at neighbouring hexagons. */
  public static List<Double> bearingsDeg(int sectors) {
    return IntStream.range(0, sectors)
        .mapToObj(i -> sectors == 1 ? 0 : 30 + 360.0 * i / sectors)
        .toList();
  }
}
