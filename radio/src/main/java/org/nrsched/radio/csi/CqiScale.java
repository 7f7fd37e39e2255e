package org.nrsched.radio.csi;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nrsched.core.Grid;
import org.nrsched.core.link.LinkCurve;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Mcs;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.Tbs;
import org.nrsched.radio.receiver.Codeword;

/**
 * The SINR threshold of each CQI, by the decoder's own BLER curves (TS 38.214 5.2.2.1). Our choice
 * is that the CQI's MCS must meet the BLER target at any rank, on any grant of about 4 RBs or more.
 */
public final class CqiScale {
  private static final int LEAST_RES = 512;

  private static final Map<List<Object>, CqiScale> SCALES = new ConcurrentHashMap<>();

  private final double[] neededSinrs = new double[McsTable.MAX_CQI + 1];
  private final double[] betas = new double[McsTable.MAX_CQI + 1];

  private CqiScale(McsTable table, int dataResPerRb) {
    int leastRbs = Math.min(Bwp.MAX_RBS, 1 + (LEAST_RES - 1) / dataResPerRb);
    for (int cqi = 1; cqi <= McsTable.MAX_CQI; cqi++) {
      Mcs mcs = table.mcs(table.mcsOfCqi(cqi));
      betas[cqi] = LinkCurve.of(mcs).beta();
      neededSinrs[cqi] = neededSinrs[cqi - 1];
      for (int rbs = leastRbs; rbs <= Bwp.MAX_RBS; rbs++) {
        for (int rank = 1; rank <= Tbs.MAX_LAYERS; rank++) {
          int tbsBits = Tbs.bits(mcs, dataResPerRb, rbs, rank);
          Codeword codeword = new Codeword(mcs, tbsBits, dataResPerRb * rbs * rank);
          neededSinrs[cqi] = Math.max(neededSinrs[cqi], codeword.neededSinr(table.cqiBlerTarget()));
        }
      }
    }
  }

  public static CqiScale of(Grid grid) {
    return SCALES.computeIfAbsent(
        List.of(grid.mcsTable(), grid.dataResPerRb()),
        key -> new CqiScale(grid.mcsTable(), grid.dataResPerRb()));
  }

  /** Returns the linear effective SINR from which a CQI meets its BLER target. */
  public double neededSinr(int cqi) {
    return neededSinrs[cqi];
  }

  /** Returns the EESM parameter β of a CQI's MCS. */
  double beta(int cqi) {
    return betas[cqi];
  }
}
