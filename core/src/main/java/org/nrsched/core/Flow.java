package org.nrsched.core;

import org.nrsched.core.internal.Check;

/**
 * One of a UE's flows that has data. A block is filled from them as in TS 38.321 5.4.3.1.
 *
 * @param name the flow's name
 * @param payloadBits the queued bits
 * @param holDelayMs the head-of-line delay
 * @param delayBudgetMs the packet delay budget (PDB)
 * @param dropProbability the acceptable share of lost packets
 * @param lossRate the share of recent packets that were lost
 * @param priority from 1 (the highest) to 127
 * @param guaranteedBps the guaranteed bit rate, or 0
 * @param owedBits the bits that are owed now under the guaranteed rate
 */
public record Flow(
    String name,
    long payloadBits,
    double holDelayMs,
    double delayBudgetMs,
    double dropProbability,
    double lossRate,
    int priority,
    double guaranteedBps,
    double owedBits)
    implements Service {
  /** Rejects values out of range. */
  public Flow {
    Check.that(
        payloadBits >= 0 && payloadBits <= Ue.MAX_PAYLOAD_BITS, "payloadBits must be 0 to 1e15");
    Check.range("holDelayMs", holDelayMs, 0, 1e9);
    Check.range("delayBudgetMs", delayBudgetMs, 0.001, 1e9);
    Check.range("dropProbability", dropProbability, 1e-12, 1);
    Check.range("lossRate", lossRate, 0, 1);
    Check.range("priority", priority, 1, 127);
    Check.range("guaranteedBps", guaranteedBps, 0, 1e15);
    Check.range("owedBits", owedBits, 0, 1e15);
  }

  Flow relaxed(double admission) {
    return new Flow(
        name,
        payloadBits,
        holDelayMs,
        delayBudgetMs,
        Math.pow(dropProbability, admission),
        lossRate,
        priority,
        guaranteedBps,
        owedBits);
  }

  /** A full buffer is never late. */
  double slackMs() {
    return payloadBits == Ue.MAX_PAYLOAD_BITS
        ? Double.POSITIVE_INFINITY
        : delayBudgetMs - holDelayMs;
  }
}
