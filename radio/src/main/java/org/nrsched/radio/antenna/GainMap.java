package org.nrsched.radio.antenna;

/**
 * A port's gain in every direction, interpolated in a table, since a network has millions of rays.
 * The port must not be steered in azimuth. Immutable.
 */
public final class GainMap {
  private static final int ROWS_PER_DEGREE = 2;
  private static final int COLUMNS = 182;

  private final float[] gains = new float[(180 * ROWS_PER_DEGREE + 2) * COLUMNS];

  public GainMap(Subarray subarray, double downtiltDeg) {
    Orientation orientation = new Orientation(0, downtiltDeg, 0);
    for (int i = 0; i < gains.length; i++) {
      int row = i / COLUMNS;
      Direction direction = new Direction((double) row / ROWS_PER_DEGREE, i % COLUMNS);
      gains[i] = (float) subarray.gain(orientation.view(direction));
    }
  }

  /** Returns the linear gain at a zenith of 0 to 180, and at any angle from the bearing. */
  public double gain(double zenithDeg, double offBearingDeg) {
    double down = zenithDeg * ROWS_PER_DEGREE;
    double aside = Math.abs(offBearingDeg - 360 * Math.rint(offBearingDeg * (1.0 / 360)));
    int row = (int) down;
    int column = (int) aside;
    int at = row * COLUMNS + column;
    double upper = gains[at] + (aside - column) * (gains[at + 1] - gains[at]);
    double lower =
        gains[at + COLUMNS] + (aside - column) * (gains[at + COLUMNS + 1] - gains[at + COLUMNS]);
    return upper + (down - row) * (lower - upper);
  }
}
