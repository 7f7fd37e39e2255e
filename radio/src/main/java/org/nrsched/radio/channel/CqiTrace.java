package org.nrsched.radio.channel;

import java.io.Serializable;
import java.util.Arrays;

/**
 * One UE's measured reports, on the scenario's subbands. A row holds until the next.
 *
 * @param timesMs when each row starts, rising from 0
 * @param durationMs when the trace starts again
 * @param cqi for each row, a CQI for each subband or one for all
 * @param ranks each row's rank
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record CqiTrace(double[] timesMs, double durationMs, byte[][] cqi, byte[] ranks)
    implements Serializable {
  int rowAt(double timeMs) {
    double within = timeMs % durationMs;
    int found = Arrays.binarySearch(timesMs, within);
    return found >= 0 ? found : -found - 2;
  }
}
