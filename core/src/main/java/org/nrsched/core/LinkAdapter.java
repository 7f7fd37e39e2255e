package org.nrsched.core;

/**
 * Turns reports and feedback into the SINR that grants are sized for. A scheduler names one with
 * the option {@code link}, as in {@code packer:deadline:link=risk}. New adapters are listed in
 * {@code META-INF/services/org.nrsched.core.LinkAdapter}, as for an {@link Allocator}.
 *
 * <p>An adapter is called only for slots with {@linkplain Slot#harq() HARQ}, since no block fails
 * on an ideal link. Each {@link Scheduler} has an instance of its own, which may keep state by the
 * UEs' ids until {@link #removeUe}.
 */
public interface LinkAdapter extends Part {
  /** Returns the name that selects the adapter, such as {@code olla}. */
  String name();

  /**
   * Starts a slot, with its feedback and its UEs: with {@link Need#IDLE_UES}, the idle ones too.
   */
  default void learn(Slot slot) {}

  /**
   * Says how to serve one UE: its {@linkplain Ue#failedBlock() failed block} if it has one, and
   * else its queue.
   */
  void adapt(Slot slot, Ue ue, Adaptation adaptation);

  /**
   * Ends a slot with the allocator's grants, of which the adapter may {@linkplain
   * Allocation#lowerMcs lower the MCS}.
   */
  default void revise(Allocation allocation) {}
}
