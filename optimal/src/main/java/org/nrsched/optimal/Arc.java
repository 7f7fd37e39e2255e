package org.nrsched.optimal;

import org.nrsched.core.Allocation;
import org.nrsched.core.Explanation;

/**
 * A possible type-1 grant: an arc from RB position {@code startRb} to {@code endRb}, for one
 * candidate.
 */
record Arc(int ue, int startRb, int endRb, double value) implements Choice {
  @Override
  public void grant(Allocation allocation) {
    allocation.grant(allocation.candidates().get(ue), startRb, endRb - startRb);
  }

  @Override
  public void explain(Allocation allocation, Explanation explanation) {
    explanation.offer(allocation.candidates().get(ue), startRb, endRb - startRb, value);
  }
}
