package org.nrsched.benchmarks;

import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;

/** Times single calls, going round many slots so that the processor cannot learn one. */
@BenchmarkMode(Mode.SampleTime)
@SuppressWarnings("NullAway.Init") // A subclass's set-up comes first.
public abstract class OneSlotAtATime extends Measured {
  private Scheduler scheduler;
  private Slot[] slots;
  private int next;

  final void prepare(String name, Slot[] workload) {
    scheduler = Scheduler.named(name);
    slots = workload;
  }

  @Benchmark
  public int schedule() {
    next = (next + 1) % slots.length;
    return scheduler.schedule(slots[next]).grantCount();
  }
}
