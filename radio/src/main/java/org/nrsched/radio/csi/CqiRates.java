package org.nrsched.radio.csi;

import org.nrsched.core.Grid;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.link.LinkCurve;
import org.nrsched.core.nr.McsTable;
import org.nrsched.radio.propagation.LinkBudget;

/**
 * The MCS and the rate that each CQI allows one UE, given its power limit and the limits on the
 * MCS.
 *
 * <p>CQI ends at 15, and a gNB knows the uplink's SINR beyond that. Our choice is to measure CQI at
 * the power that an RB has in a grant of the whole BWP, or else just high enough to keep fades
 * above CQI 0. The scheduler is told the headroom from that power to full power.
 */
public final class CqiRates {
  /** Fading seldom takes a subband further than this below its mean. */
  private static final double FADE_DB = 18;

  private final double headroomDb;
  private final int[] mcsAtFullPower = new int[McsTable.MAX_CQI + 1];
  private final double[] bandBits = new double[McsTable.MAX_CQI + 1];

  /** The CQI was measured {@code headroomDb} below the UE's full power. */
  public CqiRates(Grid grid, LinkBudget budget, double headroomDb) {
    this.headroomDb = headroomDb;
    McsTable table = grid.mcsTable();
    mcsAtFullPower[0] = McsTable.NO_MCS;
    for (int cqi = 1; cqi <= McsTable.MAX_CQI; cqi++) {
      mcsAtFullPower[cqi] = grid.isMcsFixed() ? grid.maxMcs() : 0;
      double sinrDb = neededDb(table, table.mcsOfCqi(cqi)) + headroomDb;
      for (int mcs = mcsAtFullPower[cqi];
          mcs <= grid.maxMcs() && neededDb(table, mcs) <= sinrDb;
          mcs++) {
        mcsAtFullPower[cqi] = mcs;
        double reachRbs = budget.fullPowerRbs() * Decibels.toLinear(sinrDb - neededDb(table, mcs));
        double rbs = Math.min(grid.bwp().rbs(), Math.floor(reachRbs));
        bandBits[cqi] = Math.max(bandBits[cqi], rbs * table.mcs(mcs).spectralEfficiency());
      }
    }
  }

  /** Returns how far the SINR at full power is above the one that the CQI describes. */
  public double headroomDb() {
    return headroomDb;
  }

  public int mcsAtFullPower(int cqi) {
    return mcsAtFullPower[cqi];
  }

  /** Returns RBs times spectral efficiency, for the best MCS and grant width in the BWP. */
  public double bandBits(int cqi) {
    return bandBits[cqi];
  }

  /** Returns a UE's rates, where {@code interferenceDb} is the largest rise over thermal noise. */
  public static CqiRates measured(
      Grid grid, LinkBudget budget, int antennaPairs, double interferenceDb) {
    double lowestMeanDb =
        Decibels.of(CqiScale.of(grid).neededSinr(1))
            + FADE_DB
            + interferenceDb
            - Decibels.of(antennaPairs);
    double spreadDb = -Decibels.of(budget.powerShare(grid.bwp().rbs()));
    return new CqiRates(
        grid, budget, Math.max(0, Math.min(spreadDb, budget.uncappedSnrDb() - lowestMeanDb)));
  }

  private static double neededDb(McsTable table, int mcs) {
    return LinkCurve.of(table.mcs(mcs)).thresholdDb(LinkCurve.TEN_PERCENT_SIGMAS);
  }
}
