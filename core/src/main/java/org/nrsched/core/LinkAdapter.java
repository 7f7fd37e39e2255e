package org.nrsched.core;

/**
 * Turns reports and feedback into the SINR that grants are sized for. A scheduler names one with
 * the option {@code link}, as in {@code packer:deadline:link=risk}. New adapters are listed in
 * {@code META-INF/services/org.nrsched.core.LinkAdapter}, as for an {@link Allocator}.
 *
 * <p>It is called only for slots with {@linkplain Slot#harq() HARQ}, since no block fails on an
 * ideal link. Each {@link Scheduler} has an instance of its own, which may keep state by the UEs'
 * ids.
 */
public interface LinkAdapter {
  /** Returns the name that selects it, such as {@code olla}. */
  String name();

  /** Starts a slot, with its feedback and all of its UEs, the idle ones too. */
  default void learn(Slot slot) {}

  /**
   * Says how to serve one UE: its {@linkplain Ue#failedBlock() failed block} if it has one, and
   * else its queue.
   */
  void adapt(Slot slot, Ue ue, Adaptation adaptation);

  /**
   * Ends a slot with the allocator's grants, of which it may {@linkplain Allocation#lowerMcs lower
   * the MCS}.
   */
  default void revise(Allocation allocation) {}

  /** Reads its options before the first slot. */
  default void configure(Options options) {}

  /** Returns one line for {@code nrsched list}. */
  default String description() {
    return "";
  }
}
