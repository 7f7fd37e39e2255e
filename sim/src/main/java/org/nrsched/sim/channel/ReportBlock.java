package org.nrsched.sim.channel;

/** Consecutive reports of one UE, computed ahead of the slots that use them. */
final class ReportBlock {
  private static final int CQI_BITS = 4;

  private final byte[] packed;
  private final byte[] cqi;
  private final byte[] coPhases;

  final int[] beams;
  int first;
  int count;

  ReportBlock(int reports, int subbands) {
    beams = new int[reports];
    packed = new byte[reports * subbands];
    cqi = new byte[subbands];
    coPhases = new byte[subbands];
  }

  void set(int index, int subband, int subbandCqi, int coPhase) {
    packed[index * cqi.length + subband] = (byte) (coPhase << CQI_BITS | subbandCqi);
  }

  Report report(int index, Codebook codebook) {
    System.arraycopy(packed, index * cqi.length, cqi, 0, cqi.length);
    for (int subband = 0; subband < cqi.length; subband++) {
      coPhases[subband] = (byte) (cqi[subband] >> CQI_BITS);
      cqi[subband] &= (1 << CQI_BITS) - 1;
    }
    return new Report(codebook.beams().get(beams[index]).rank(), beams[index], cqi, coPhases);
  }
}
