package org.nrsched.core.nr;

/**
 * Adjacent RBs.
 *
 * @param startRb the first, counted from the BWP's start
 * @param rbs how many
 */
public record Interval(int startRb, int rbs) {
  /** Returns the RB after the last. */
  public int endRb() {
    return startRb + rbs;
  }
}
