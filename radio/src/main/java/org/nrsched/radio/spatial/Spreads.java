package org.nrsched.radio.spatial;

import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** RMS spreads of delay, and of the azimuths and zeniths of departure and arrival. */
public record Spreads(double delayS, double asdDeg, double asaDeg, double zsdDeg, double zsaDeg) {
  /** Measures the spreads as TR 38.901 7.8.2 does: by power, without the antennas' patterns. */
  public static Spreads of(List<Ray> rays) {
    return new Spreads(
        spread(rays, Ray::delayS, 0),
        angleSpread(rays, ray -> ray.departure().azimuthDeg()),
        angleSpread(rays, ray -> ray.arrival().azimuthDeg()),
        angleSpread(rays, ray -> ray.departure().zenithDeg()),
        angleSpread(rays, ray -> ray.arrival().zenithDeg()));
  }

  private static double angleSpread(List<Ray> rays, ToDoubleFunction<Ray> degrees) {
    return spread(
        rays,
        ray -> degrees.applyAsDouble(ray) - 360 * Math.floor(degrees.applyAsDouble(ray) / 360),
        360);
  }

  /**
   * Returns the RMS spread. For angles, it is the least over all places where the circle is cut.
   */
  private static double spread(List<Ray> rays, ToDoubleFunction<Ray> value, double circle) {
    double[] values = rays.stream().mapToDouble(value).toArray();
    long[] rising = new long[values.length];
    double power = 0;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < values.length; i++) {
      rising[i] = (long) Float.floatToIntBits((float) values[i]) << Integer.SIZE | i;
      power += rays.get(i).power();
      sum += rays.get(i).power() * values[i];
      squares += rays.get(i).power() * values[i] * values[i];
    }
    Arrays.sort(rising);
    double least = Double.POSITIVE_INFINITY;
    for (long entry : rising) {
      int i = (int) entry;
      sum += rays.get(i).power() * circle;
      squares += rays.get(i).power() * circle * (2 * values[i] + circle);
      least = Math.min(least, squares / power - (sum / power) * (sum / power));
    }
    return sqrt(Math.max(0, least));
  }
}
