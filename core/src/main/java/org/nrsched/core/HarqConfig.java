package org.nrsched.core;

import org.nrsched.core.internal.Check;

/**
 * Marks a link on which blocks can fail, and says how the cell retransmits them.
 *
 * @param maxTransmissions transmissions of a block before it is given up
 * @param incremental whether a retransmission sends new coded bits, and not the same again
 * @param outerLoopStepDb the step down and the step up of {@code olla} together
 * @param initialOffsetDb where {@code olla} starts
 */
public record HarqConfig(
    int maxTransmissions, boolean incremental, double outerLoopStepDb, double initialOffsetDb) {
  /** Rejects values out of range. */
  public HarqConfig {
    Check.range("maxTransmissions", maxTransmissions, 1, 16);
    Check.range("outerLoopStepDb", outerLoopStepDb, 0, 5);
    Check.range("initialOffsetDb", initialOffsetDb, -15, 5);
  }
}
