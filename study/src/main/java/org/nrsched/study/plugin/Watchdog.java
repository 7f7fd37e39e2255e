package org.nrsched.study.plugin;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.nrsched.input.text.Numbers;
import org.nrsched.sim.check.SchedulerFailure;

/**
 * Gives up on a plug-in that does not return. Java cannot stop a thread, so the work runs on one
 * that can be left behind. Built-in schedulers have no limit.
 */
public record Watchdog(double limitSeconds) implements Serializable {
  /** Polls are counted, not time, so that a pause of the whole process is not a plug-in's fault. */
  private static final int POLLS = 20;

  private static final long CLEAN_UP_MS = 2000;

  /** Returns the result of {@code work}, or throws what it throws. */
  public <T> T call(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    WatchedThread thread = new WatchedThread(task);
    thread.start();
    try {
      return await(task, thread);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      Throwable cause = requireNonNull(e.getCause());
      throw cause instanceof RuntimeException failure ? failure : new IllegalStateException(cause);
    } catch (InterruptedException e) {
      cancel(thread);
      throw new CancellationException("interrupted");
    }
  }

  private <T> T await(FutureTask<T> task, WatchedThread thread)
      throws ExecutionException, InterruptedException {
    Optional<SchedulerFailure.Call> before = Optional.empty();
    for (int polls = 0; ; ) {
      try {
        return task.get((long) (1e9 * limitSeconds / POLLS), TimeUnit.NANOSECONDS);
      } catch (TimeoutException e) {
        Optional<SchedulerFailure.Call> call = thread.call();
        Optional<StackTraceElement> frame = PluginFrames.find(thread.getStackTrace());
        polls = frame.isPresent() && call.equals(before) ? polls + 1 : 0;
        before = call;
        if (polls >= POLLS) {
          thread.interrupt();
          throw stuck(frame.orElseThrow(), call);
        }
      }
    }
  }

  private RuntimeException stuck(StackTraceElement frame, Optional<SchedulerFailure.Call> call) {
    IllegalStateException cause =
        new IllegalStateException(
            "the plug-in "
                + frame
                + " did not return within "
                + Numbers.exact(limitSeconds)
                + " s; if it needs longer, raise --plugin-timeout");
    return call.<RuntimeException>map(slot -> slot.failure(cause)).orElse(cause);
  }

  /** Lets the work close its schedulers. */
  private static void cancel(Thread thread) {
    thread.interrupt();
    try {
      thread.join(CLEAN_UP_MS);
    } catch (InterruptedException again) {
      // The caller is in a hurry.
    }
    Thread.currentThread().interrupt();
  }
}
