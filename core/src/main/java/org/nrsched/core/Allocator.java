package org.nrsched.core;

/**
 * Decides which UE gets which RBs. To add one, implement this in a public class with a public
 * no-argument constructor and list it in {@code META-INF/services/org.nrsched.core.Allocator}.
 *
 * <p>Each {@link Scheduler} has an instance of its own and calls it from one thread at a time, so
 * it may keep buffers and state in fields.
 */
public interface Allocator extends Part {
  /** Returns the name that selects the allocator, such as {@code jade}. */
  String name();

  /** Makes one slot's grants through {@link Allocation#grant}. */
  void allocate(Allocation allocation);

  /** Returns false if the allocator makes type-0 grants, through {@link Allocation#grantRbgs}. */
  default boolean isContiguous() {
    return true;
  }

  /**
   * Returns true if the allocator places retransmissions itself. Then a UE with a {@linkplain
   * Ue#failedBlock() failed block} is a candidate for that block. Otherwise retransmissions are
   * placed first, and the allocator gets the RBs and grants that are left.
   */
  default boolean placesRetransmissions() {
    return false;
  }

  /** Frees what the allocator holds outside the heap, after the last slot. */
  default void close() {}
}
