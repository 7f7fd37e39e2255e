package org.nrsched.study.run;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.nrsched.sim.Drop;
import org.nrsched.sim.deployment.Footprint;

/**
 * Estimates the time of many drops from that of a few. The channel's work alone is a poor guide,
 * since traffic and schedulers take their time whatever the channel does.
 */
final class TimeEstimate {
  private TimeEstimate() {}

  /** The time that a drop takes to start, and then for each slot. */
  record Timing(double startSeconds, double slotSeconds) {
    double seconds(long slots) {
      return startSeconds + slots * slotSeconds;
    }
  }

  private record Gap(int low, int high) {}

  static double workPerSlot(Drop drop) {
    return (double) Footprint.workInLanes(drop.scenario(), drop.traces(), drop.ues())
        / drop.scenario().totalSlots();
  }

  /**
   * Returns the seconds of each drop, given by rising work. The last and the first are timed, and
   * then the middle of each gap while there is time left. The others are interpolated.
   */
  static double[] seconds(
      List<Drop> drops, Function<Drop, Timing> timer, BooleanSupplier hasTimeLeft) {
    NavigableMap<Integer, Timing> timed = new TreeMap<>();
    Function<Integer, Timing> time = index -> timer.apply(drops.get(index));
    timed.computeIfAbsent(drops.size() - 1, time);
    timed.computeIfAbsent(0, time);
    Queue<Gap> gaps = new ArrayDeque<>(List.of(new Gap(0, drops.size() - 1)));
    while (!gaps.isEmpty() && hasTimeLeft.getAsBoolean()) {
      Gap gap = gaps.remove();
      int middle = (gap.low() + gap.high()) / 2;
      if (middle > gap.low()) {
        timed.computeIfAbsent(middle, time);
        gaps.addAll(List.of(new Gap(middle, gap.high()), new Gap(gap.low(), middle)));
      }
    }
    double[] seconds = new double[drops.size()];
    for (int i = 0; i < seconds.length; i++) {
      Map.Entry<Integer, Timing> low = timed.floorEntry(i);
      Map.Entry<Integer, Timing> high = timed.ceilingEntry(i);
      double share = share(drops, i, new Gap(low.getKey(), high.getKey()));
      int slots = drops.get(i).scenario().totalSlots();
      seconds[i] =
          (1 - share) * low.getValue().seconds(slots) + share * high.getValue().seconds(slots);
    }
    return seconds;
  }

  /** Returns how far along a gap a drop is: by its work, or where that is level, by its place. */
  private static double share(List<Drop> drops, int index, Gap gap) {
    double least = workPerSlot(drops.get(gap.low()));
    double span = workPerSlot(drops.get(gap.high())) - least;
    return span > 0
        ? (workPerSlot(drops.get(index)) - least) / span
        : (double) (index - gap.low()) / Math.max(1, gap.high() - gap.low());
  }
}
