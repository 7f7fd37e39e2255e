package org.nrsched.core;

/**
 * Gives each UE its weight w for a slot, so that RB b is worth μ = w·r(b) to it. New metrics are
 * listed in {@code META-INF/services/org.nrsched.core.Metric}, as for an {@link Allocator}.
 */
public interface Metric extends Part {
  /** Returns the name that selects the metric, such as {@code pf}. */
  String name();

  /**
   * Starts a slot before any weight is asked for, with its feedback and its UEs before link
   * adaptation. Idle UEs may be left out.
   */
  default void prepare(Slot slot) {}

  /** Returns the value of one of the UE's bits: finite and not negative. */
  double weight(Candidate candidate);

  /**
   * Returns false if a UE's RBs are all worth the same, the r of its wideband CQI, so that no
   * allocator follows its subbands. An RB of CQI 0 is still worth nothing.
   */
  default boolean followsSubbands() {
    return true;
  }

  /**
   * Returns how much of the queue of a UE with {@linkplain Ue#flows() flows} an allocator should
   * see. So a small urgent flow need not win RBs for a large one beside it.
   */
  default long payloadBits(Ue ue) {
    return ue.payloadBits();
  }

  /**
   * Returns how far the cell keeps a UE's targets in this slot, from 1 (in full) to 0 (best
   * effort). The link adapter, the allocator and {@link #weight} see the UE's {@linkplain
   * Ue#dropProbability() loss target} raised to this power.
   */
  default double admission(Ue ue) {
    return 1;
  }

  /** Ends a slot with its final grants, which the metric must not change. */
  default void review(Allocation allocation) {}
}
