package org.nrsched.radio.csi;

import org.nrsched.radio.antenna.Codebook;

/**
 * What a UE is asked to report.
 *
 * @param format how finely
 * @param minRank the fewest layers that it may choose
 * @param maxRank the most
 * @param codebook what it chooses from
 * @param randomPrecoder whether precoders are drawn, and not chosen
 * @param clock when
 */
public record CsiConfig(
    CqiFormat format,
    int minRank,
    int maxRank,
    Codebook codebook,
    boolean randomPrecoder,
    ReportClock clock) {}
