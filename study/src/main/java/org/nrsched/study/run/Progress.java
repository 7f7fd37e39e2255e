package org.nrsched.study.run;

/** Follows the drops of a study. Many threads call it at once. */
public interface Progress extends AutoCloseable {
  Progress NONE = new Progress() {};

  /** Adds to the number of slots that will be simulated. */
  default void expect(long slots) {}

  default void advance(long slots) {}

  /** Tells how long the scheduler of that index took over some slots. */
  default void addTime(int scheduler, long totalNanos, long slots) {}

  @Override
  default void close() {}
}
