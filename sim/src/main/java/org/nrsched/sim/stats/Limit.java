package org.nrsched.sim.stats;

import org.nrsched.core.internal.Names;

/** Why data wait or are lost. Each has two counters: of waits, and of the losses blamed on it. */
public enum Limit {
  /** The flow offers no more, or is held to its own maximum rate. */
  TRAFFIC(Counter.WAITS_TRAFFIC, Counter.BLAME_TRAFFIC),
  RBS(Counter.WAITS_RBS, Counter.BLAME_RBS),
  /** A link lacks power rather than bandwidth. */
  COVERAGE(Counter.WAITS_COVERAGE, Counter.BLAME_COVERAGE),
  GRANTS(Counter.WAITS_GRANTS, Counter.BLAME_GRANTS),
  /** The CORESET has no room for the UE's DCI, or the UE misses it. */
  CONTROL(Counter.WAITS_CONTROL, Counter.BLAME_CONTROL),
  /** All of the UE's HARQ processes are busy. */
  HARQ(Counter.WAITS_HARQ, Counter.BLAME_HARQ),
  /** The frame, the buffer report and the grant's delay use up the delay budget. */
  TIMING(Counter.WAITS_TIMING, Counter.BLAME_TIMING),
  BLOCK_ERRORS(Counter.WAITS_BLOCK_ERRORS, Counter.BLAME_BLOCK_ERRORS),
  /** The scheduler left room unused. That is no limit of the cell, and is never named as one. */
  SCHEDULER(Counter.WAITS_SCHEDULER, Counter.BLAME_SCHEDULER);

  /** The blame that one lost packet shares out. */
  public static final int BLAME_PER_PACKET = 1000;

  private final Counter waits;
  private final Counter blame;

  Limit(Counter waits, Counter blame) {
    this.waits = waits;
    this.blame = blame;
  }

  public Counter waits() {
    return waits;
  }

  public Counter blame() {
    return blame;
  }

  @Override
  public String toString() {
    return Names.keyword(this);
  }
}
