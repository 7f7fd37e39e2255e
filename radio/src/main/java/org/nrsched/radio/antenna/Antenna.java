package org.nrsched.radio.antenna;

/** A panel as it is mounted. Immutable. */
public final class Antenna {
  private final Panel panel;
  private final double bearingDeg;
  private final Orientation orientation;
  private final GainMap gains;

  /** {@code gains} must be those of the panel's subarray at that mechanical downtilt. */
  public Antenna(Panel panel, double bearingDeg, double downtiltDeg, GainMap gains) {
    this.panel = panel;
    this.bearingDeg = bearingDeg;
    this.gains = gains;
    orientation = new Orientation(bearingDeg, downtiltDeg, 0);
  }

  public Panel panel() {
    return panel;
  }

  public Orientation orientation() {
    return orientation;
  }

  /** Returns a port's exact linear gain. */
  public double gain(Direction direction) {
    return panel.subarray().gain(orientation.view(direction));
  }

  /** Returns a port's linear gain, interpolated in a table. */
  public double rayGain(double zenithDeg, double azimuthDeg) {
    return gains.gain(zenithDeg, azimuthDeg - bearingDeg);
  }
}
