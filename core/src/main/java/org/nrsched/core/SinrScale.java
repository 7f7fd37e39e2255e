package org.nrsched.core;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.link.LinkCurve;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.McsTable;

/** The SINR that each MCS of a table needs for 10% BLER. Whole numbers keep ties exact. */
final class SinrScale {
  private static final double EESM_UNIT = 1L << 32;

  /** This far below MCS 0, a block still gets through in four transmissions. */
  private static final int HARQ_GAIN_CENTI_DB = 600;

  private static final Map<McsTable, SinrScale> SCALES = new ConcurrentHashMap<>();
  private static final int[] RBS_CENTI_DB =
      IntStream.rangeClosed(0, Bwp.MAX_RBS)
          .map(rbs -> centiDb(Decibels.of(Math.max(1, rbs))))
          .toArray();

  private final int[] neededCentiDb;
  private final byte[] mcsAtCentiDb;
  private final long[][] eesmTerms;

  private SinrScale(McsTable table) {
    int top = table.maxMcs();
    neededCentiDb = new int[top + 1];
    Arrays.setAll(
        neededCentiDb,
        mcs -> centiDb(LinkCurve.of(table.mcs(mcs)).thresholdDb(LinkCurve.TEN_PERCENT_SIGMAS)));
    mcsAtCentiDb = new byte[neededCentiDb[top] - neededCentiDb[0] + 1];
    eesmTerms = new long[top + 1][McsTable.MAX_CQI + 1];
    for (int mcs = 0; mcs <= top; mcs++) {
      Arrays.fill(
          mcsAtCentiDb, neededCentiDb[mcs] - neededCentiDb[0], mcsAtCentiDb.length, (byte) mcs);
      double beta = LinkCurve.of(table.mcs(mcs)).beta();
      for (int cqi = 0; cqi <= McsTable.MAX_CQI; cqi++) {
        double lack = neededSinr(mcs) - neededSinr(table.mcsOfCqi(cqi));
        eesmTerms[mcs][cqi] = Math.round(EESM_UNIT * StrictMath.expm1(lack / beta));
      }
    }
  }

  static SinrScale of(McsTable table) {
    return SCALES.computeIfAbsent(table, SinrScale::new);
  }

  static int centiDb(double db) {
    return (int) Math.round(100 * db);
  }

  /**
   * Returns the MCS of a grant after the UE's SINR offset and the thinning of its power. An offset
   * alone never silences a UE, or no feedback could bring it back.
   */
  int adjust(int effectiveMcs, Ue ue, int rbs) {
    if (effectiveMcs == McsTable.NO_MCS) {
      return McsTable.NO_MCS;
    }
    return mcsAt(neededCentiDb[effectiveMcs], ue, rbs);
  }

  /** Returns the MCS of a grant as {@link #adjust} does, but from a forecast SINR. */
  int forecastMcs(int centiDb, Ue ue, int rbs) {
    return centiDb + ue.sinrOffsetCentiDb() < neededCentiDb[0] - HARQ_GAIN_CENTI_DB
        ? McsTable.NO_MCS
        : mcsAt(centiDb, ue, rbs);
  }

  /** Returns the lowest forecast at which {@link #forecastMcs} gives {@code mcs} or more. */
  int neededForecastCentiDb(int mcs, Ue ue, int rbs) {
    int thinning = Math.max(0, RBS_CENTI_DB[rbs] - ue.fullPowerCentiDb());
    int harqGain = mcs == 0 && thinning == 0 ? HARQ_GAIN_CENTI_DB : 0;
    return neededCentiDb(mcs) + thinning - harqGain - ue.sinrOffsetCentiDb();
  }

  /** {@link McsTable#NO_MCS} is taken to lie 3 dB below MCS 0. */
  int neededCentiDb(int mcs) {
    return mcs == McsTable.NO_MCS ? neededCentiDb[0] - 300 : neededCentiDb[mcs];
  }

  private int mcsAt(int centiDb, Ue ue, int rbs) {
    int aboveLowest = Math.max(0, centiDb - neededCentiDb[0] + ue.sinrOffsetCentiDb());
    aboveLowest -= Math.max(0, RBS_CENTI_DB[rbs] - ue.fullPowerCentiDb());
    return aboveLowest < 0
        ? McsTable.NO_MCS
        : mcsAtCentiDb[Math.min(aboveLowest, mcsAtCentiDb.length - 1)];
  }

  /** Returns a term per CQI. A set of RBs supports {@code mcs} if its terms sum to at most 0. */
  long[] eesmTerms(int mcs) {
    return eesmTerms[mcs];
  }

  int eesmMcs(int[] rbsPerCqi) {
    for (int mcs = eesmTerms.length - 1; mcs >= 0; mcs--) {
      long sum = 0;
      for (int cqi = 0; cqi <= McsTable.MAX_CQI; cqi++) {
        sum += rbsPerCqi[cqi] * eesmTerms[mcs][cqi];
      }
      if (sum <= 0) {
        return mcs;
      }
    }
    return McsTable.NO_MCS;
  }

  private double neededSinr(int mcs) {
    return mcs == McsTable.NO_MCS ? 0 : Decibels.toLinear(neededCentiDb[mcs] / 100.0);
  }
}
