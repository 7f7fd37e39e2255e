package org.nrsched.core;

import java.util.BitSet;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.RbGroups;

/**
 * The MCS of the mean forecast. A query by CQI shifts the CQI's SINR by as much as the forecast
 * lies above the report.
 */
final class ForecastMcs extends IntervalMcs {
  private final long[] centiDbs = new long[Bwp.MAX_RBS];
  private final RbSum sums = new RbSum();
  private int reportedCentiDb;
  private int shiftCentiDb;

  @Override
  void reset(Grid newGrid, Ue newUe) {
    super.reset(newGrid, newUe);
    int lowest = Integer.MAX_VALUE;
    int highest = Integer.MIN_VALUE;
    int forecastSum = 0;
    int reportedSum = 0;
    for (int subband = 0; subband < subbands.count(); subband++) {
      int centiDb = ue.forecastCentiDb(subband);
      centiDbs[subband] = centiDb;
      lowest = Math.min(lowest, centiDb);
      highest = Math.max(highest, centiDb);
      forecastSum += centiDb;
      reportedSum += promisedCentiDb(ue.cqiAt(subband));
    }
    lowestLevel = grid.forecastMcs(lowest, ue, 1) + 1;
    highestLevel = grid.forecastMcs(highest, ue, 1) + 1;
    reportedCentiDb = Math.floorDiv(reportedSum, subbands.count());
    shiftCentiDb = Math.floorDiv(forecastSum, subbands.count()) - promisedCentiDb(widebandCqi());
  }

  @Override
  int mcs(int startRb, int rbs) {
    filled();
    return grid.forecastMcs(meanCentiDb(startRb, rbs), ue, rbs);
  }

  @Override
  int mcs(int[] rbsPerCqi, int rbs) {
    int sum = 0;
    for (int cqi = 0; cqi <= McsTable.MAX_CQI; cqi++) {
      sum += rbsPerCqi[cqi] * promisedCentiDb(cqi);
    }
    return grid.forecastMcs(Math.floorDiv(sum, rbs) + shiftCentiDb, ue, rbs);
  }

  /** Returns the MCS of a set of RBGs. */
  int mcs(BitSet rbgs, int rbs) {
    filled();
    RbGroups groups = grid.rbgs();
    int sum = 0;
    for (int rbg = rbgs.nextSetBit(0); rbg >= 0; rbg = rbgs.nextSetBit(rbg + 1)) {
      sum += (int) sums.between(subbands, groups.startRb(rbg), groups.endRb(rbg));
    }
    return grid.forecastMcs(Math.floorDiv(sum, rbs), ue, rbs);
  }

  @Override
  int mcsAtCqi(int cqi, int rbs) {
    return grid.forecastMcs(promisedCentiDb(cqi) + shiftCentiDb, ue, rbs);
  }

  @Override
  int mcsOnSubband(int subband, int rbs) {
    return grid.forecastMcs(ue.forecastCentiDb(subband), ue, rbs);
  }

  @Override
  int mcsAtFullPower(int level) {
    return mcsOfLevel(level);
  }

  @Override
  int widebandCqi() {
    int cqi = ue.highestCqi();
    while (promisedCentiDb(cqi) > reportedCentiDb) {
      cqi--;
    }
    return cqi;
  }

  @Override
  void fill() {
    sums.fill(subbands, null, centiDbs);
  }

  @Override
  int level(int startRb, int rbs) {
    return grid.forecastMcs(meanCentiDb(startRb, rbs), ue, 1) + 1;
  }

  private int meanCentiDb(int startRb, int rbs) {
    return Math.floorDiv((int) sums.between(subbands, startRb, startRb + rbs), rbs);
  }

  private int promisedCentiDb(int cqi) {
    return grid.sinrScale().neededCentiDb(grid.mcsTable().mcsOfCqi(cqi));
  }
}
