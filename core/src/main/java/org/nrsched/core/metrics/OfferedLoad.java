package org.nrsched.core.metrics;

import org.nrsched.core.Ue;

/**
 * What one UE asks of its cell. A gNB is not told of arrivals, so they are inferred from how the
 * queue changes between slots.
 */
final class OfferedLoad {
  /** A burst's usual size is the mean of about this many. */
  private static final int BURST_MEMORY = 8;

  /** The aggregation level is the mean of about this many slots with data. */
  private static final int LEVEL_MEMORY = 100;

  final String id;
  private final double firstMs;
  private double seenMs;
  private double headMs;
  private long queuedBits;
  private long unservedBits;

  private double bits;
  private double bursts;
  private double spanMs;
  private double burstMs = Double.NEGATIVE_INFINITY;
  private double burstBits;
  private double guaranteedBps;

  double budgetMs;
  int priority;
  double bitsPerRb;
  double bitsPerMs;
  double burstsPerMs;

  /** The recent mean of the aggregation level of the UE's DCIs. */
  double level;

  /** The shares of the cell's RBs and of its grants or CCEs that the UE needs. */
  double rbLoad;

  double grantLoad;

  /** The UE's load relative to its value; the cheapest are admitted first. */
  double cost;

  double admission = 1;

  /** The recent mean of {@link #admission}. */
  double meanAdmission = 1;

  OfferedLoad(String id, double nowMs) {
    this.id = id;
    firstMs = nowMs;
  }

  /** Takes in a UE's queued bits and guaranteed rate, both without its full buffers. */
  void observe(Ue ue, long nowBits, double guaranteedBps, double nowMs) {
    double nowHeadMs = nowMs - ue.holDelayMs();
    double keptBits = (double) unservedBits;
    if (nowMs - headMs > budgetMs) {
      // The old head has expired. The queue's bits are taken to have come evenly since then.
      double expired = (nowHeadMs - headMs) / (seenMs - headMs + 1e-9);
      keptBits = Math.min(keptBits, queuedBits * Math.max(0, 1 - expired));
    }
    // A negative step makes up for an earlier guess that was too high.
    double arrivedBits = nowBits - keptBits;
    bits += arrivedBits;
    budgetMs = ue.delayBudgetMs();
    // Packets that come within a third of a delay budget can share a grant.
    if (arrivedBits > 0 && nowMs - burstMs >= budgetMs / 3) {
      bursts++;
      burstMs = nowMs;
      burstBits += (arrivedBits - burstBits) / Math.min(BURST_MEMORY, bursts);
    }
    headMs = nowHeadMs;
    seenMs = nowMs;
    queuedBits = nowBits;
    unservedBits = nowBits;
    level += (ue.aggregationLevel() - level) / (level == 0 ? 1 : LEVEL_MEMORY);
    priority = ue.priority();
    this.guaranteedBps = guaranteedBps;
    bitsPerRb = Math.max(Deadline.LEAST_BITS_PER_RB, ue.averageBitsPerRb());
  }

  /** Takes a grant out of the queue, and returns how many queued bits the grant carried. */
  long serve(int tbsBits) {
    long servedBits = Math.min(unservedBits, tbsBits);
    unservedBits -= servedBits;
    return servedBits;
  }

  /** Updates the rates, {@code stepMs} after the last time. */
  void age(double nowMs, double stepMs, double memoryMs) {
    double kept = Math.exp(-stepMs / memoryMs);
    spanMs = spanMs * kept + stepMs;
    bits *= kept;
    bursts *= kept;
    // A UE is first seen with a packet, which would make its rate look too high.
    double overMs = spanMs + budgetMs / 2 * Math.exp(-(nowMs - firstMs) / memoryMs);
    bitsPerMs = Math.max(0, bits) / overMs;
    burstsPerMs = bursts / overMs;
  }

  /** Returns the CCEs that the UE needs, if each DCI waits for a further share of the budget. */
  double ccesPerMs(double waitShare) {
    return level * burstsPerMs / (1 + burstsPerMs * waitShare * budgetMs);
  }

  double burstBits() {
    return burstBits;
  }

  /** Returns the share of the UE's rate that no guarantee covers. */
  double unguaranteedShare() {
    return guaranteedBps == 0 ? 1 : Math.max(0, 1 - guaranteedBps / 1000 / bitsPerMs);
  }

  double seenMs() {
    return seenMs;
  }

  boolean isGrantBound() {
    return grantLoad > rbLoad;
  }
}
