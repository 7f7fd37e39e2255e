package org.nrsched.core;

import java.util.Set;

/**
 * What an {@link Allocator}, a {@link Metric} and a {@link LinkAdapter} have in common. A part that
 * wraps another should pass on each of these methods.
 */
public interface Part {
  /** Returns one line for {@code nrsched list}. */
  default String description() {
    return "";
  }

  /** Reads the part's options, as in {@code packer:effort=200}, before the first slot. */
  default void configure(Options options) {}

  /**
   * Returns what the part needs once it is configured. The default is {@link Need#WATCHED_THREAD},
   * and for a link adapter also {@link Need#IDLE_UES} and {@link Need#OUTER_LOOP_SETTINGS}.
   */
  default Set<Need> needs() {
    return this instanceof LinkAdapter
        ? Set.of(Need.WATCHED_THREAD, Need.IDLE_UES, Need.OUTER_LOOP_SETTINGS)
        : Set.of(Need.WATCHED_THREAD);
  }

  /** Announces a UE, before the first slot that names it. */
  default void addUe(String id) {}

  /** Drops all state of a UE that has left. The same id may later be added again, as a new UE. */
  default void removeUe(String id) {}
}
