package org.nrsched.sim.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** A value with a confidence interval over seeds. What cannot be known is NaN. */
public record Estimate(double value, double low, double high) {
  /** The chance that a 95% interval misses. */
  public static final double ALPHA = 0.05;

  /** Returns the mean of one value per seed, with Student's 95% interval. */
  public static Estimate mean(double[] values) {
    int n = values.length;
    double mean = Arrays.stream(values).sum() / n;
    if (n < 2) {
      return new Estimate(mean, Double.NaN, Double.NaN);
    }
    double variance =
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum() / (n - 1);
    double half = student(n, ALPHA) * Math.sqrt(variance / n);
    return new Estimate(mean, mean - half, mean + half);
  }

  /**
   * Returns the share of trials that are hits, where trials of one seed may go together. This is
   * Korn and Graubard's method: Clopper and Pearson's interval on the number of independent trials
   * that would vary as much between seeds. Without a hit, or a miss, the interval is one-sided.
   *
   * @param mostIndependent a cap on that number, which also stands in where nothing varies
   */
  public static Estimate share(
      double[] hits, double[] trials, double mostIndependent, double alpha) {
    int seeds = trials.length;
    double total = Arrays.stream(trials).sum();
    double share = Arrays.stream(hits).sum() / total;
    if (total == 0 || seeds < 2) {
      return new Estimate(share, Double.NaN, Double.NaN);
    }
    double squares =
        IntStream.range(0, seeds).mapToDouble(i -> Math.pow(hits[i] - share * trials[i], 2)).sum();
    double variance = squares * seeds / (seeds - 1) / (total * total);
    double n = mostIndependent;
    if (variance > 0) {
      n =
          Math.min(
              n,
              share
                  * (1 - share)
                  / variance
                  * Math.pow(student(Integer.MAX_VALUE, alpha) / student(seeds, alpha), 2));
    }
    if (share == 0 || share == 1) {
      double bound = -Math.expm1(Math.log(alpha) / n);
      return share == 0 ? new Estimate(0, 0, bound) : new Estimate(1, 1 - bound, 1);
    }
    double x = share * n;
    return new Estimate(
        share,
        BetaDistribution.of(x, n - x + 1).inverseCumulativeProbability(alpha / 2),
        BetaDistribution.of(x + 1, n - x).inverseSurvivalProbability(alpha / 2));
  }

  /** Returns the mean of {@code a − b}, paired by seed. */
  public static Estimate difference(double[] a, double[] b) {
    return mean(IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray());
  }

  public boolean excludesZero() {
    return low > 0 || high < 0;
  }

  private static double student(int samples, double alpha) {
    return TDistribution.of(samples - 1).inverseSurvivalProbability(alpha / 2);
  }
}
