package org.nrsched.sim.control;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.control.ControlReceiver;
import org.nrsched.radio.control.PolarCurve;
import org.nrsched.sim.scenario.Carrier;
import org.nrsched.sim.scenario.Control;

/** The aggregation levels that can carry one scheduler's DCI, and the SINR that each needs. */
final class AggregationLevels {
  /** From low to high. */
  final int[] levels;

  /** By the same index: the SINR on a known channel at which half of the DCIs are missed. */
  final double[] halfMissDb;

  final int[] candidates;
  private final Map<Integer, PolarCurve> curves = new HashMap<>();

  AggregationLevels(Control control, Carrier carrier, int dciBits, ControlReceiver receiver) {
    levels = control.usableLevels(carrier, dciBits).stream().mapToInt(level -> level).toArray();
    candidates = Arrays.stream(levels).map(level -> control.candidatesAt(level, carrier)).toArray();
    Arrays.stream(levels).forEach(level -> curves.put(level, new PolarCurve(dciBits, level)));
    halfMissDb =
        Arrays.stream(levels)
            .mapToDouble(level -> Decibels.of(receiver.neededSinr(curve(level).neededSnr(0.5))))
            .toArray();
  }

  /**
   * Returns whether a level is the highest of several, so that the gNB has no better one to try.
   */
  boolean isLastResort(int level) {
    return levels.length > 1 && level == levels[levels.length - 1];
  }

  PolarCurve curve(int level) {
    return requireNonNull(curves.get(level));
  }

  /** Returns the index of the lowest level that an SINR supports, or else of the highest. */
  int lowestFor(double sinrDb) {
    int index = 0;
    while (index < levels.length - 1 && halfMissDb[index] > sinrDb) {
      index++;
    }
    return index;
  }
}
