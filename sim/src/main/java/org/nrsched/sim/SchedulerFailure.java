package org.nrsched.sim;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import org.nrsched.core.Allocation;
import org.nrsched.core.GrantChecker;
import org.nrsched.core.IllegalGrantException;
import org.nrsched.core.Slot;

/**
 * A scheduler threw, or made an illegal grant. It keeps the slot, so that the fault can be
 * replayed.
 */
public final class SchedulerFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String scheduler;
  private final transient Slot slot;

  public SchedulerFailure(String scheduler, String place, Slot slot, Throwable cause) {
    super("scheduler " + scheduler + " failed in " + place + ": " + describe(cause), cause);
    this.scheduler = scheduler;
    this.slot = slot;
  }

  /** Schedules a slot and checks the grants; {@code place} says where, should either fail. */
  public static Allocation guard(
      String name, Slot slot, Supplier<String> place, Function<Slot, Allocation> schedule) {
    try {
      Allocation allocation = schedule.apply(slot);
      GrantChecker.check(slot, allocation.grants());
      return allocation;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new SchedulerFailure(name, place.get(), slot, e);
    }
  }

  public String scheduler() {
    return scheduler;
  }

  public Slot slot() {
    return slot;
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
