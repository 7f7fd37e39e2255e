package org.nrsched.sim;

import org.nrsched.sim.check.CheckedScheduler;

/** Watches a drop, and its schedulers at work. */
public interface DropListener extends CheckedScheduler.Listener {
  DropListener NONE = new DropListener() {};

  /** Returns whether the listener must hear of the cells in order, on one thread. */
  default boolean needsOrder() {
    return false;
  }

  default void slotDone() {}
}
