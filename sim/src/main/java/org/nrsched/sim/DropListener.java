package org.nrsched.sim;

import org.nrsched.core.Allocation;
import org.nrsched.core.Scheduler;

/** Watches the schedulers at work. A scheduler is an index into the scenario's list. */
public interface DropListener {
  DropListener NONE = new DropListener() {};

  /** Returns whether it must hear of the cells in order, on one thread. */
  default boolean needsOrder() {
    return false;
  }

  default void scheduled(
      int index, int cell, int slot, Scheduler scheduler, Allocation allocation) {}

  default void timed(int index, long nanos) {}

  default void slotDone() {}
}
