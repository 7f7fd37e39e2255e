package org.nrsched.study.run;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Sums each scheduler's wall-clock time, and passes the count of slots on. Thread-safe. */
public class SchedulerTimes implements Progress {
  private final Progress meter;
  private final Map<Integer, long[]> nanosAndSlots = new ConcurrentHashMap<>();

  public SchedulerTimes(Progress meter) {
    this.meter = meter;
  }

  /** Returns NaN for a scheduler that has not run, since its drops were stored already. */
  public double microsPerSlot(int scheduler) {
    long[] sums = nanosAndSlots.getOrDefault(scheduler, new long[2]);
    return sums[0] / 1e3 / sums[1];
  }

  @Override
  public void expect(long slots) {
    meter.expect(slots);
  }

  @Override
  public void advance(long slots) {
    meter.advance(slots);
  }

  @Override
  public void addTime(int scheduler, long totalNanos, long slots) {
    nanosAndSlots.merge(
        scheduler, new long[] {totalNanos, slots}, (a, b) -> new long[] {a[0] + b[0], a[1] + b[1]});
  }

  @Override
  public void close() {
    meter.close();
  }
}
