package org.nrsched.sim.threads;

import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * Shares the independent steps of one drop's slot with threads that have no drop of their own. The
 * drop's thread works too, and never waits for a helper that has not begun.
 */
public final class Crew {
  /** Does everything on the drop's own thread. */
  public static final Crew ALONE = new Crew(Runnable::run, () -> 0);

  /**
   * Waking a thread takes longer than many steps do, so a helper watches this long for the next
   * one.
   */
  private static final long LINGER_NANOS = 2_000_000;

  private static final class Job {
    final int count;
    final IntConsumer step;
    final AtomicInteger next = new AtomicInteger();
    final AtomicInteger helped = new AtomicInteger();
    final AtomicInteger done = new AtomicInteger();
    final NavigableMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();

    Job(int count, IntConsumer step) {
      this.count = count;
      this.step = step;
    }

    /** Helpers work from the far end, so that a cell mostly stays in one core's cache. */
    void work(boolean isHelper) {
      for (int own = 0; next.getAndIncrement() < count; own++) {
        int index = isHelper ? count - helped.incrementAndGet() : own;
        try {
          step.accept(index);
        } catch (RuntimeException | Error e) {
          failures.put(index, e);
        }
        done.incrementAndGet();
      }
    }
  }

  private final Executor pool;
  private final IntSupplier spareThreads;
  private final AtomicInteger helpers = new AtomicInteger();
  private volatile Job job = new Job(0, index -> {});

  /** {@code spareThreads} says how many of the pool's threads this drop may use at the moment. */
  public Crew(Executor pool, IntSupplier spareThreads) {
    this.pool = pool;
    this.spareThreads = spareThreads;
  }

  /**
   * Runs a step for each index. If some fail, it throws what the first of them does, as one thread
   * would.
   */
  public void forEach(int count, IntConsumer step) {
    int wanted = Math.min(count - 1, spareThreads.getAsInt());
    if (wanted <= 0) {
      for (int index = 0; index < count; index++) {
        step.accept(index);
      }
      return;
    }
    Job current = new Job(count, step);
    job = current;
    while (helpers.get() < wanted) {
      helpers.incrementAndGet();
      pool.execute(this::help);
    }
    current.work(false);
    for (int spins = 0; current.done.get() < count; spins++) {
      pause(spins);
    }
    job = new Job(0, index -> {});
    if (!current.failures.isEmpty()) {
      Throwable first = current.failures.firstEntry().getValue();
      if (first instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) first;
    }
  }

  private void help() {
    long lastNanos = System.nanoTime();
    for (int spins = 0; System.nanoTime() - lastNanos < LINGER_NANOS; spins++) {
      Job current = job;
      if (current.next.get() < current.count) {
        current.work(true);
        lastNanos = System.nanoTime();
      }
      pause(spins);
    }
    helpers.decrementAndGet();
  }

  /** Now and then it yields, in case the thread that it waits for has no core. */
  @SuppressWarnings("ThreadPriorityCheck")
  private static void pause(int spins) {
    if (spins % 64 == 63) {
      Thread.yield();
    } else {
      Thread.onSpinWait();
    }
  }
}
