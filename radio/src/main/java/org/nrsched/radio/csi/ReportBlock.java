package org.nrsched.radio.csi;

import org.nrsched.radio.antenna.Codebook;

/** Consecutive reports of one UE, computed ahead of the slots that use them. */
public final class ReportBlock {
  private static final int CQI_BITS = 4;

  private final byte[] packed;
  private final byte[] cqi;
  private final byte[] coPhases;
  final int[] beams;
  int first;
  int count;

  ReportBlock(int reports, int cqiCount, int subbands) {
    beams = new int[reports];
    packed = new byte[reports * subbands];
    cqi = new byte[cqiCount];
    coPhases = new byte[subbands];
  }

  void set(int index, byte[] newCqi, byte[] newCoPhases) {
    int start = index * coPhases.length;
    for (int subband = 0; subband < coPhases.length; subband++) {
      packed[start + subband] = (byte) (newCoPhases[subband] << CQI_BITS);
    }
    for (int i = 0; i < cqi.length; i++) {
      packed[start + i] |= newCqi[i];
    }
  }

  public boolean reaches(int report) {
    return report < first + count;
  }

  public Report report(int report, Codebook codebook) {
    int index = report - first;
    System.arraycopy(packed, index * coPhases.length, coPhases, 0, coPhases.length);
    for (int i = 0; i < cqi.length; i++) {
      cqi[i] = (byte) (coPhases[i] & ((1 << CQI_BITS) - 1));
    }
    for (int subband = 0; subband < coPhases.length; subband++) {
      coPhases[subband] = (byte) (coPhases[subband] >> CQI_BITS);
    }
    return new Report(codebook.beams().get(beams[index]).rank(), beams[index], cqi, coPhases);
  }
}
