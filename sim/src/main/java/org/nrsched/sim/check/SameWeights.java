package org.nrsched.sim.check;

import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;
import org.nrsched.core.Metric;

/**
 * The weights of another scheduler's allocation, for solving the same slot again. A second instance
 * of its metric would have neither its options nor its history.
 */
record SameWeights(Metric original, Allocation allocation) implements Metric {
  @Override
  public String name() {
    return original.name();
  }

  @Override
  public double weight(Candidate candidate) {
    return allocation.candidates().get(candidate.index()).weight();
  }

  @Override
  public boolean followsSubbands() {
    return original.followsSubbands();
  }
}
