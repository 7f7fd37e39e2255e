package org.nrsched.sim.check;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.IllegalGrantException;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;

/**
 * A scheduler threw, or made an illegal grant. It keeps the slot, so that the fault can be
 * replayed.
 */
public final class SchedulerFailure extends RuntimeException {
  /** A scheduler at work on a slot. */
  public record Call(String scheduler, Supplier<Slot> slot, Supplier<String> place) {
    public SchedulerFailure failure(Throwable cause) {
      return new SchedulerFailure(scheduler, place.get(), slot.get(), cause);
    }

    public String message(String cause) {
      return SchedulerFailure.message(scheduler, "in " + place.get(), cause);
    }
  }

  /** A thread that is told of its calls, so that one which never returns can be named. */
  public interface Witness {
    void nowIn(@Nullable Call call);
  }

  private static final long serialVersionUID = 1;

  private final String scheduler;
  private final transient Slot slot;

  public SchedulerFailure(String scheduler, String place, Slot slot, Throwable cause) {
    super(message(scheduler, "in " + place, describe(cause)), cause);
    this.scheduler = scheduler;
    this.slot = slot;
  }

  /** Schedules a slot and checks the grants; {@code place} says where, should either fail. */
  public static Decision guard(
      String name,
      Scheduler scheduler,
      Slot slot,
      Supplier<String> place,
      Function<Slot, Allocation> schedule) {
    Call call = new Call(name, () -> Objects.requireNonNullElse(scheduler.lastSlot(), slot), place);
    tellWitness(call);
    try {
      return Decision.checked(schedule.apply(slot));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw call.failure(e);
    } finally {
      tellWitness(null);
    }
  }

  /** Closes an allocator after the last slot of {@code place}, and names it should that fail. */
  public static void close(String name, Allocator allocator, String place) {
    try {
      allocator.close();
    } catch (RuntimeException e) {
      throw new IllegalStateException(message(name, "at the end of " + place, describe(e)), e);
    }
  }

  public String scheduler() {
    return scheduler;
  }

  public Slot slot() {
    return slot;
  }

  private static void tellWitness(@Nullable Call call) {
    if (Thread.currentThread() instanceof Witness witness) {
      witness.nowIn(call);
    }
  }

  private static String message(String scheduler, String when, String cause) {
    return "scheduler " + scheduler + " failed " + when + ": " + cause;
  }

  private static String describe(Throwable cause) {
    boolean forUsers =
        cause instanceof IllegalGrantException || cause instanceof IllegalStateException;
    if (forUsers && cause.getMessage() != null) {
      return cause.getMessage();
    }
    return cause
        + Arrays.stream(cause.getStackTrace())
            .filter(frame -> !frame.getClassName().matches("(java|jdk)\\..*"))
            .findFirst()
            .map(frame -> " in " + frame)
            .orElse("");
  }
}
