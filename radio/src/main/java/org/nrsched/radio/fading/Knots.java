package org.nrsched.radio.fading;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.nrsched.radio.kernels.RealKernels;

/**
 * The time steps (knots) of a window at which a link's rays are summed. Either every step is a
 * knot, or the channel is so slow that a polynomial through a few knots gives the others.
 * Immutable.
 */
public final class Knots {
  /** The most knots that a window has. */
  public static final int MOST = RealKernels.BLENDED;

  /** Up to this many Doppler cycles in a window, the interpolation error is under 1e-4. */
  private static final double MAX_WINDOW_CYCLES = 0.65;

  private static final int SHORTEST_STEPS = 24;
  private static final int LONGEST_STEPS = 192;
  private static final Map<Integer, Knots> BY_WINDOW = new ConcurrentHashMap<>();

  private final int[] steps;
  private final float[][] weights;

  private Knots(int[] steps, int windowSteps) {
    this.steps = steps;
    weights = new float[windowSteps][steps.length];
    for (int step = 0; step < windowSteps; step++) {
      for (int knot = 0; knot < steps.length; knot++) {
        weights[step][knot] = (float) lagrange(knot, step);
      }
    }
  }

  /** Returns a window of at most {@link #MOST} steps, which are all knots. */
  public static Knots everyStep(int windowSteps) {
    return BY_WINDOW.computeIfAbsent(
        windowSteps, key -> new Knots(IntStream.range(0, key).toArray(), key));
  }

  /** Returns a long window, if the largest Doppler shift is low enough for it to save work. */
  public static Optional<Knots> sparse(double dopplerCyclesPerStep) {
    int windowSteps = (int) Math.min(LONGEST_STEPS, MAX_WINDOW_CYCLES / dopplerCyclesPerStep) & -8;
    return windowSteps < SHORTEST_STEPS
        ? Optional.empty()
        : Optional.of(BY_WINDOW.computeIfAbsent(windowSteps, Knots::nearChebyshev));
  }

  public int count() {
    return steps.length;
  }

  public int windowSteps() {
    return weights.length;
  }

  public int step(int knot) {
    return steps[knot];
  }

  public boolean isSparse() {
    return count() < windowSteps();
  }

  /** Returns the knots' interpolation weights for a step. Do not change them. */
  public float[] weights(int step) {
    return weights[step];
  }

  private static Knots nearChebyshev(int windowSteps) {
    double middle = (windowSteps - 1) / 2.0;
    int[] steps = new int[MOST];
    Arrays.setAll(
        steps,
        knot -> (int) Math.round(middle * (1 - StrictMath.cos(Math.PI * (knot + 0.5) / MOST))));
    return new Knots(steps, windowSteps);
  }

  private double lagrange(int knot, int step) {
    double weight = 1;
    for (int other : steps) {
      weight *= other == steps[knot] ? 1 : (double) (step - other) / (steps[knot] - other);
    }
    return weight;
  }
}
