package org.nrsched.core.nr;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.DataFile;

/** An MCS table of TS 38.214 (5.1.3.1, 6.1.4.1), with the CQI table (5.2.2.1) that goes with it. */
public enum McsTable {
  /** Table 5.1.3.1-1. */
  QAM64("qam64", "qam64"),
  /** Table 5.1.3.1-2. */
  QAM256("qam256", "qam256"),
  /** Table 5.1.3.1-3. */
  QAM64_LOW_SE("qam64LowSE", "qam64LowSE"),
  /** Table 5.1.3.1-4. */
  QAM1024("qam1024", "qam1024"),
  /** Table 6.1.4.1-1, for DFT-s-OFDM. */
  DFT_QAM64("dftQam64", "qam64"),
  /** Table 6.1.4.1-1 with π/2-BPSK. */
  DFT_QAM64_PI2BPSK("dftQam64Pi2Bpsk", "qam64"),
  /** Table 6.1.4.1-2, for DFT-s-OFDM. */
  DFT_QAM64_LOW_SE("dftQam64LowSE", "qam64LowSE"),
  /** Table 6.1.4.1-2 with π/2-BPSK. */
  DFT_QAM64_LOW_SE_PI2BPSK("dftQam64LowSEPi2Bpsk", "qam64LowSE");

  /** The highest CQI. */
  public static final int MAX_CQI = 15;

  /** The MCS of CQI 0, which carries no bits. */
  public static final int NO_MCS = -1;

  private final String key;
  private final String cqiKey;

  @SuppressWarnings("ImmutableEnumChecker") // Never changed.
  private final List<Mcs> rows;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Mcs> cqiRows;

  @SuppressWarnings("ImmutableEnumChecker")
  private final int[] mcsOfCqi = new int[MAX_CQI + 1];

  McsTable(String key, String cqiKey) {
    this.key = key;
    this.cqiKey = cqiKey;
    rows = Rows.of(Rows.MCS, key);
    cqiRows = Rows.of(Rows.CQI, cqiKey);
    mcsOfCqi[0] = NO_MCS;
    for (int cqi = 1; cqi <= MAX_CQI; cqi++) {
      for (int mcs = 0; mcs < rows.size(); mcs++) {
        if (rows.get(mcs).spectralEfficiency() <= cqiRows.get(cqi - 1).spectralEfficiency()) {
          mcsOfCqi[cqi] = mcs;
        }
      }
    }
  }

  /** Returns the highest index that is not reserved. */
  public int maxMcs() {
    return rows.size() - 1;
  }

  /** Returns the row of an MCS index. */
  public Mcs mcs(int index) {
    return rows.get(Check.range("mcs", index, 0, maxMcs()));
  }

  /** Returns the row of a CQI from 1 to 15. */
  public Mcs cqi(int index) {
    return cqiRows.get(Check.range("cqi", index, 1, MAX_CQI) - 1);
  }

  /** Returns the block error rate that this table's CQI promises (5.2.2.1). */
  public double cqiBlerTarget() {
    return cqiKey.equals(QAM64_LOW_SE.key) ? 1e-5 : 0.1;
  }

  /** Returns the MCS of the same efficiency: at least 0, but {@link #NO_MCS} for CQI 0. Ours. */
  public int mcsOfCqi(int cqi) {
    return mcsOfCqi[cqi];
  }

  /** Returns the highest CQI whose MCS is at most {@code mcs}. */
  public int cqiOfMcs(int mcs) {
    int cqi = MAX_CQI;
    while (cqi > 0 && mcsOfCqi[cqi] > mcs) {
      cqi--;
    }
    return cqi;
  }

  /** Returns the name that slots and scenarios use. */
  @Override
  public String toString() {
    return key;
  }

  private static final class Rows {
    static final Map<String, List<double[]>> MCS = DataFile.read(McsTable.class, "mcs.txt");
    static final Map<String, List<double[]>> CQI = DataFile.read(McsTable.class, "cqi.txt");

    static List<Mcs> of(Map<String, List<double[]>> file, String key) {
      return requireNonNull(file.get(key)).stream()
          .map(row -> new Mcs((int) row[0], (int) (2 * row[1])))
          .toList();
    }
  }
}
