package org.nrsched.core;

import org.nrsched.core.nr.McsTable;

/** The mean MCS, rounded down. */
final class MeanMcs extends IntervalMcs {
  private final long[] levelOfCqi = new long[McsTable.MAX_CQI + 1];
  private final RbSum levels = new RbSum();

  @Override
  void fill() {
    for (int cqi = ue.lowestCqi(); cqi <= ue.highestCqi(); cqi++) {
      levelOfCqi[cqi] = levelOfCqi(cqi);
    }
    levels.fill(subbands, ue, levelOfCqi);
  }

  @Override
  int level(int startRb, int rbs) {
    return (int) levels.between(subbands, startRb, startRb + rbs) / rbs;
  }

  @Override
  int rbsToReach(int level, int startRb, int rbs) {
    int lack = level * rbs - (int) levels.between(subbands, startRb, startRb + rbs);
    if (lack <= 0) {
      return 0;
    }
    return level == highestLevel ? TbsTable.NEVER : 1 + (lack - 1) / (highestLevel - level);
  }
}
