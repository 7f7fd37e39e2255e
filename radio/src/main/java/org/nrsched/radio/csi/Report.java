package org.nrsched.radio.csi;

import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.grid.Precoding;

/**
 * A UE's channel state report. Do not change its arrays.
 *
 * @param beam the rank, and the wideband part of the PMI
 * @param cqi a CQI for each subband, or one for the whole band
 * @param coPhases the subband part of the PMI
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Report(Beam beam, byte[] cqi, byte[] coPhases) {

  public int rank() {
    return beam.rank();
  }

  /** Returns the reported precoder with its first layers, for a grant of at most this rank. */
  public Precoding precoding(int layers) {
    return new Pmi(beam.withRank(layers), coPhases);
  }

  private record Pmi(Beam wideband, byte[] coPhases) implements Precoding {
    @Override
    public Beam beam(int subband) {
      return wideband;
    }

    @Override
    public int coPhase(int subband) {
      return coPhases[subband];
    }
  }
}
