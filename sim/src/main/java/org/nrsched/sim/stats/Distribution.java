package org.nrsched.sim.stats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts values to four significant digits, so that its size is bounded however many there are. */
public final class Distribution {
  private static final MathContext DIGITS = new MathContext(4);

  private final SortedMap<Double, Long> counts = new TreeMap<>();
  private long total;
  private double @Nullable [] percentiles;

  /** A value that is not known is left out. */
  public void add(double value, long count) {
    if (Double.isFinite(value) && count > 0) {
      counts.merge(new BigDecimal(value, DIGITS).doubleValue(), count, Long::sum);
      total += count;
    }
  }

  public void addAll(Distribution other) {
    other.counts.forEach((value, count) -> counts.merge(value, count, Long::sum));
    total += other.total;
  }

  /** Keeps only the whole percentiles, to free memory. No value can be added afterwards. */
  void keepOnlyPercentiles() {
    percentiles =
        IntStream.rangeClosed(0, 100).mapToDouble(percent -> quantile(percent / 100.0)).toArray();
    counts.clear();
  }

  /** Returns the least value that a share of them is no greater than, or NaN without any. */
  public double quantile(double share) {
    if (percentiles != null) {
      return percentiles[(int) Math.ceil(100 * share - 1e-9)];
    }
    double left = Math.ceil(share * total - 1e-9);
    for (Map.Entry<Double, Long> entry : counts.entrySet()) {
      left -= entry.getValue();
      if (left <= 0) {
        return entry.getKey();
      }
    }
    return Double.NaN;
  }

  /** Returns that quantile of sorted values, without rounding. */
  public static double quantile(double[] sorted, double share) {
    return sorted[Math.max(0, (int) Math.ceil(share * sorted.length - 1e-9) - 1)];
  }
}
