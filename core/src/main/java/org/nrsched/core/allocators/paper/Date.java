package org.nrsched.core.allocators.paper;

/** Disjoint Allocation with Two Ends: Algorithm 3 of Sun and Moon. It uses no metric. */
public final class Date extends Dase {
  public Date() {
    super(true);
  }

  @Override
  public String name() {
    return "date";
  }

  @Override
  public String description() {
    return "the most urgent UE first, from the end that needs fewer RBs; uses no metric";
  }
}
