package org.nrsched.sim.stats;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** One scheduler's satisfied share against the UE count, and the capacity that follows from it. */
public final class Capacity {
  private static final int RESAMPLES = 2000;
  private static final double GROWTH = 1.25;

  private final NavigableMap<Integer, double[]> sharesBySeed;
  private final double target;

  /** Takes, for each simulated UE count, the satisfied share of each of the same seeds. */
  public Capacity(Map<Integer, double[]> sharesBySeed, double target) {
    this.sharesBySeed = new TreeMap<>(sharesBySeed);
    this.target = target;
  }

  /** Returns the UE count to simulate next, or nothing once the capacity is known to one UE. */
  public OptionalInt nextUes(int maxUes) {
    int largest = sharesBySeed.lastKey();
    // Going past the interval's end keeps the last count from cutting it short.
    if (largest < maxUes && (ues() == largest || estimate().high() >= largest)) {
      return OptionalInt.of(Math.min(maxUes, (int) Math.ceil(largest * GROWTH)));
    }
    int smallest = sharesBySeed.firstKey();
    if (ues() > 0 && smallest > 1 && estimate().low() < smallest) {
      return OptionalInt.of((int) (smallest / GROWTH));
    }
    Integer failing = sharesBySeed.higherKey(ues());
    return failing == null || failing == ues() + 1
        ? OptionalInt.empty()
        : OptionalInt.of((ues() + failing) / 2);
  }

  /** Returns the largest simulated count that meets the target, or 0. */
  public int ues() {
    return (int) crossing(IntStream.range(0, seeds()).toArray(), false);
  }

  /** Returns the capacity with a 95% interval, from resampling the seeds. */
  public Estimate estimate() {
    return estimate(0);
  }

  /**
   * Returns the capacity, but allows for longer drops: the interval's low end falls by as much
   * again as the capacity has fallen since {@code earlier}, the curve after half of the time.
   */
  public Estimate longRunEstimate(Capacity earlier) {
    return estimate(Math.max(0, earlier.crossing() - crossing()));
  }

  private Estimate estimate(double driftUes) {
    if (seeds() < 2) {
      return new Estimate(ues(), Double.NaN, Double.NaN);
    }
    UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);
    double[] sorted =
        DoubleStream.generate(() -> crossing(random.ints(seeds(), 0, seeds()).toArray(), true))
            .limit(RESAMPLES)
            .sorted()
            .toArray();
    int tail = (int) (RESAMPLES * Estimate.ALPHA / 2);
    return new Estimate(
        ues(),
        Math.max(0, Math.min(ues(), Math.floor(sorted[tail] - driftUes))),
        Math.max(ues(), Math.floor(sorted[RESAMPLES - 1 - tail])));
  }

  /**
   * Returns whether another curve on the same counts crosses within one UE, or within the interval.
   */
  public boolean agreesWith(Capacity other) {
    double theirs = Math.floor(other.crossing());
    Estimate ours = estimate();
    return Math.abs(theirs - ours.value()) <= 1 || (ours.low() <= theirs && theirs <= ours.high());
  }

  private double crossing() {
    return crossing(IntStream.range(0, seeds()).toArray(), true);
  }

  private double crossing(int[] seeds, boolean interpolate) {
    double aboveUes = Double.NaN;
    double aboveShare = Double.NaN;
    for (Map.Entry<Integer, double[]> point : sharesBySeed.descendingMap().entrySet()) {
      double share =
          Arrays.stream(seeds).mapToDouble(seed -> point.getValue()[seed]).average().orElseThrow();
      if (!(share < target - 1e-12)) { // A count with no UE to judge passes.
        double beyond = (aboveUes - point.getKey()) * (share - target) / (share - aboveShare);
        return point.getKey() + (interpolate && beyond > 0 ? beyond : 0);
      }
      aboveUes = point.getKey();
      aboveShare = share;
    }
    return 0;
  }

  private int seeds() {
    return sharesBySeed.firstEntry().getValue().length;
  }
}
