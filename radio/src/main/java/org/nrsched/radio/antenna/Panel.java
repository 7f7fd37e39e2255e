package org.nrsched.radio.antenna;

import java.util.List;

/**
 * A grid of subarrays, with a port for each slant. Ports are numbered as TS 38.214 5.2.2.2.1 needs:
 * by slant, then along the grid's longer side, then along its shorter one.
 */
public record Panel(Subarray subarray, int portRows, int portColumns, List<Double> slantsDeg) {
  /** Returns a gNB's panel, whose slants are ±45° or vertical. */
  public static Panel gnb(Subarray subarray, int ports, int portRows, boolean crossPolarised) {
    List<Double> slantsDeg = crossPolarised ? List.of(45.0, -45.0) : List.of(0.0);
    return new Panel(subarray, portRows, ports / portRows / slantsDeg.size(), slantsDeg);
  }

  /** Returns a UE's isotropic antennas: one, or pairs at 0° and 90°, half a wavelength apart. */
  public static Panel ue(int antennas) {
    Subarray single = new Subarray(Element.ISOTROPIC, 1, 1, 0.5, 0.5, new Direction(90, 0));
    return new Panel(
        single, 1, Math.max(1, antennas / 2), antennas == 1 ? List.of(0.0) : List.of(0.0, 90.0));
  }

  public int positions() {
    return portRows * portColumns;
  }

  public int ports() {
    return positions() * slantsDeg.size();
  }

  public boolean isCrossPolarised() {
    return slantsDeg.size() == 2;
  }

  /**
   * Returns the codebook's N2. With one slant, the two ends of the grid stand in for the two
   * slants.
   */
  public int shorterSide() {
    int shorter = Math.min(portRows, portColumns);
    return isCrossPolarised() || ports() >= 2 * shorter * shorter ? shorter : 1;
  }

  /** Returns a plane wave's phase at a position, in cycles, relative to the first position. */
  public double phaseCycles(int position, Orientation.View view) {
    boolean wide = portColumns >= portRows;
    int row = wide ? position % portRows : position / portColumns;
    int column = wide ? position / portRows : position % portColumns;
    return row * subarray.rows() * subarray.verticalWavelengths() * view.z()
        + column * subarray.columns() * subarray.horizontalWavelengths() * view.y();
  }
}
