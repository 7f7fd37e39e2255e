package org.nrsched.sim.traffic;

import java.io.Serializable;

/**
 * Measured packets or frames.
 *
 * @param timesMs when each arrives, from 0 and never falling
 * @param durationMs when the trace starts again
 * @param bits the size of each
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PacketTrace(double[] timesMs, double durationMs, int[] bits) implements Serializable {
  /** Returns the most packets that can arrive within a span of time, or a little more. */
  public double mostPacketsWithin(double spanMs) {
    int most = 0;
    for (int first = 0, last = 0; last < timesMs.length; last++) {
      while (timesMs[last] - timesMs[first] > spanMs) {
        first++;
      }
      most = Math.max(most, last - first + 1);
    }
    return most * (2 + Math.floor(spanMs / durationMs));
  }
}
