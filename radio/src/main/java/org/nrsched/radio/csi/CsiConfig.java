package org.nrsched.radio.csi;

import org.nrsched.radio.antenna.Codebook;

/**
 * What a UE is asked to report.
 *
 * @param format the frequency resolution of the CQI
 * @param minRank the lowest rank that the UE may report
 * @param maxRank the highest rank that the UE may report
 * @param codebook the precoders that the UE chooses from
 * @param randomPrecoder whether precoders are drawn, and not chosen
 * @param clock when the UE measures
 */
public record CsiConfig(
    CqiFormat format,
    int minRank,
    int maxRank,
    Codebook codebook,
    boolean randomPrecoder,
    ReportClock clock) {}
