package org.nrsched.sim.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** A value with a confidence interval over seeds. What cannot be known is NaN. */
public record Estimate(double value, double low, double high) {
  /** The chance that a 95% interval misses. */
  public static final double ALPHA = 0.05;

  /** With hits in fewer seeds, the interval of a {@link #share} misses more often than that. */
  public static final int RELIABLE_SEEDS_WITH_HITS = 5;

  /** Returns the mean of one value per seed, with Student's 95% interval. */
  public static Estimate mean(double[] values) {
    return mean(values, 0);
  }

  private static Estimate mean(double[] values, double step) {
    int n = values.length;
    double mean = Arrays.stream(values).sum() / n;
    if (n < 2) {
      return new Estimate(mean, Double.NaN, Double.NaN);
    }
    double variance =
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum() / (n - 1);
    double half = student(n, ALPHA) * Math.sqrt(Math.max(variance, Math.abs(mean) * step) / n);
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
    if (share == 0 || share == 1) {
      double bound = -Math.expm1(Math.log(alpha) / mostIndependent);
      return share == 0 ? new Estimate(0, 0, bound) : new Estimate(1, 1 - bound, 1);
    }
    double[] excess =
        IntStream.range(0, seeds).mapToDouble(i -> (hits[i] - share * trials[i]) / total).toArray();
    double widening = Math.pow(student(seeds, alpha) / student(Integer.MAX_VALUE, alpha), 2);
    double variance = Arrays.stream(excess).map(part -> part * part).sum() * seeds / (seeds - 1);
    double n = Math.min(mostIndependent, share * (1 - share) / variance / widening);
    double low =
        BetaDistribution.of(share * n, n - share * n + 1).inverseCumulativeProbability(alpha / 2);
    double high =
        BetaDistribution.of(share * n + 1, n - share * n).inverseSurvivalProbability(alpha / 2);
    // The rarer outcome is skewed over seeds, so its end also allows for one more seed like the
    // worst.
    if (share < 0.5) {
      double worst = Arrays.stream(excess).max().orElseThrow();
      high =
          Math.max(
              high, quantile(share + worst, widening * (variance + worst * worst), 1 - alpha / 2));
    } else {
      double worst = Arrays.stream(excess).min().orElseThrow();
      low =
          Math.min(low, quantile(share + worst, widening * (variance + worst * worst), alpha / 2));
    }
    return new Estimate(share, low, high);
  }

  /**
   * Returns the mean of {@code a − b}, paired by seed. The values move by a {@code step}, such as
   * one UE or one packet, so a few seeds can show no spread by chance. The variance is therefore at
   * least that of a count of rare steps.
   */
  public static Estimate difference(double[] a, double[] b, double step) {
    return mean(IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray(), step);
  }

  /**
   * Returns the mean of independent estimates. Each keeps its own Student's factor, which errs on
   * the wide side.
   */
  public static Estimate meanOf(List<Estimate> parts) {
    double mean = parts.stream().mapToDouble(Estimate::value).average().orElse(Double.NaN);
    double half =
        Math.sqrt(parts.stream().mapToDouble(part -> Math.pow(part.high - part.value, 2)).sum())
            / parts.size();
    return new Estimate(mean, mean - half, mean + half);
  }

  /** Returns the difference from an independent estimate. */
  public Estimate minus(Estimate other) {
    return meanOf(List.of(this, new Estimate(-other.value, -other.high, -other.low))).times(2);
  }

  public Estimate times(double factor) {
    return new Estimate(factor * value, factor * low, factor * high);
  }

  public boolean excludesZero() {
    return low > 0 || high < 0;
  }

  /** Returns a quantile of the beta distribution with this mean and variance. */
  private static double quantile(double mean, double variance, double probability) {
    double n = mean * (1 - mean) / variance;
    return n > 0 && n < 1e12
        ? BetaDistribution.of(mean * n, (1 - mean) * n).inverseCumulativeProbability(probability)
        : Math.max(0, Math.min(1, mean));
  }

  private static double student(int samples, double alpha) {
    return TDistribution.of(samples - 1).inverseSurvivalProbability(alpha / 2);
  }
}
