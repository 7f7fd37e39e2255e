package org.nrsched.radio.csi;

/**
 * A UE's channel state report. Its arrays belong to the channel, and hold until a later slot.
 *
 * @param rank the number of layers
 * @param beam the wideband part of the PMI
 * @param cqi a CQI for each subband, or one for the whole band
 * @param coPhases the subband part of the PMI
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Report(int rank, int beam, byte[] cqi, byte[] coPhases) {
  /** Returns the precoding for a retransmission, which keeps the rank of the first. */
  public Report withRankOf(Report first) {
    return rank == first.rank ? this : new Report(first.rank, first.beam, cqi, coPhases);
  }
}
