package org.nrsched.core.link;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.nrsched.core.internal.DataFile;
import org.nrsched.core.internal.Decibels;

/** The SNR at which half of one modulation's code blocks fail, at any code rate. Immutable. */
public final class RateCurve {
  private static final Map<Integer, RateCurve> CURVES = new ConcurrentHashMap<>();

  private final double[] ratesDb;
  private final double[] snrsDb;

  private RateCurve(int modulationOrder) {
    List<double[]> points =
        Stream.of("bler.txt", "rates.txt")
            .map(name -> DataFile.read(RateCurve.class, name))
            .flatMap(
                file -> file.getOrDefault(Integer.toString(modulationOrder), List.of()).stream())
            .sorted(Comparator.comparingDouble(point -> point[0]))
            .toList();
    ratesDb = points.stream().mapToDouble(point -> Decibels.of(point[0] / 1024)).toArray();
    snrsDb = points.stream().mapToDouble(point -> point[1]).toArray();
  }

  public static RateCurve of(int modulationOrder) {
    return CURVES.computeIfAbsent(modulationOrder, RateCurve::new);
  }

  public double halfErrorDb(double codeRate) {
    return interpolate(ratesDb, snrsDb, Decibels.of(codeRate));
  }

  /** The inverse of {@link #halfErrorDb}. */
  public double codeRate(double halfErrorDb) {
    return Decibels.toLinear(interpolate(snrsDb, ratesDb, halfErrorDb));
  }

  /** Beyond either end, the last segment goes on. */
  private static double interpolate(double[] xs, double[] ys, double x) {
    int upper = 1;
    while (upper < xs.length - 1 && xs[upper] < x) {
      upper++;
    }
    double share = (x - xs[upper - 1]) / (xs[upper] - xs[upper - 1]);
    return ys[upper - 1] + share * (ys[upper] - ys[upper - 1]);
  }
}
