package org.nrsched.radio.csi;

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
 * What each CQI promises under the decoder's own mapping (TS 38.214 5.2.2.1). Ours: the promise is
 * for the MCS that the CQI stands for, on a grant of any size from about 4 RBs and of any rank.
 */
public final class CqiScale {
  private static final int LEAST_RES = 512;
  private static final Map<Key, CqiScale> SCALES = new ConcurrentHashMap<>();

  private record Key(McsTable table, int dataResPerRb) {}

  private final double[] neededSinrs = new double[McsTable.MAX_CQI + 1];
  private final double[] betas = new double[McsTable.MAX_CQI + 1];

  private CqiScale(Key key) {
    int leastRbs = Math.min(Bwp.MAX_RBS, 1 + (LEAST_RES - 1) / key.dataResPerRb());
    for (int cqi = 1; cqi <= McsTable.MAX_CQI; cqi++) {
      Mcs mcs = key.table().mcs(key.table().mcsOfCqi(cqi));
      betas[cqi] = LinkCurve.of(mcs).beta();
      neededSinrs[cqi] = neededSinrs[cqi - 1];
      for (int rbs = leastRbs; rbs <= Bwp.MAX_RBS; rbs++) {
        for (int rank = 1; rank <= Tbs.MAX_LAYERS; rank++) {
          int tbsBits = Tbs.bits(mcs, key.dataResPerRb(), rbs, rank);
          Codeword codeword = new Codeword(mcs, tbsBits, key.dataResPerRb() * rbs * rank);
          neededSinrs[cqi] =
              Math.max(neededSinrs[cqi], codeword.neededSinr(key.table().cqiBlerTarget()));
        }
      }
    }
  }

  public static CqiScale of(Grid grid) {
    return SCALES.computeIfAbsent(new Key(grid.mcsTable(), grid.dataResPerRb()), CqiScale::new);
  }

  /** Returns the linear effective SINR from which a CQI meets its BLER target. */
  public double neededSinr(int cqi) {
    return neededSinrs[cqi];
  }

  /** Returns the EESM parameter with which that SINR is found. */
  double beta(int cqi) {
    return betas[cqi];
  }
}
