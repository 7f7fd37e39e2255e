package org.nrsched.core.nr;

import org.nrsched.core.internal.Check;

/** The waveform of the data channel. DFT-s-OFDM (transform precoding) exists in the uplink only. */
public enum Waveform {
  /** Plain OFDM. */
  CP_OFDM("cp-ofdm"),
  /** Transform precoding. */
  DFT_S_OFDM("dft-s-ofdm"),
  /** Transform precoding with π/2-BPSK at the lowest MCS. */
  DFT_S_OFDM_PI2BPSK("dft-s-ofdm-pi2bpsk");

  private final String key;

  Waveform(String key) {
    this.key = key;
  }

  /** Returns whether a grant may have this many RBs: 2^a·3^b·5^c with DFT (TS 38.211 6.3.1.4). */
  public boolean allowsSize(int rbs) {
    // 2^8·3^5·5^3 is a multiple of every such count up to 275, and of no other.
    return this == CP_OFDM || 7_776_000 % rbs == 0;
  }

  /** Returns the most layers that the waveform carries. */
  public int maxRank() {
    return this == CP_OFDM ? Tbs.MAX_LAYERS : 1;
  }

  /** Returns the table that applies where {@code configured} is set (TS 38.214 6.1.4.1). */
  public McsTable mcsTable(McsTable configured) {
    if (this == CP_OFDM) {
      Check.that(
          configured.compareTo(McsTable.QAM1024) <= 0,
          "the MCS table " + configured + " needs the waveform dft-s-ofdm");
      return configured;
    }
    boolean pi2Bpsk = this == DFT_S_OFDM_PI2BPSK;
    return switch (configured) {
      case QAM64, DFT_QAM64 -> pi2Bpsk ? McsTable.DFT_QAM64_PI2BPSK : McsTable.DFT_QAM64;
      case QAM64_LOW_SE, DFT_QAM64_LOW_SE ->
          pi2Bpsk ? McsTable.DFT_QAM64_LOW_SE_PI2BPSK : McsTable.DFT_QAM64_LOW_SE;
      case QAM1024 ->
          throw new IllegalArgumentException("DFT-s-OFDM has no 1024QAM (TS 38.214 6.1.4.1)");
      case QAM256, DFT_QAM64_PI2BPSK, DFT_QAM64_LOW_SE_PI2BPSK -> configured;
    };
  }

  /** Returns the name that slots and scenarios use. */
  @Override
  public String toString() {
    return key;
  }
}
