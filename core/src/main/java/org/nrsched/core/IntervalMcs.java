package org.nrsched.core;

import org.nrsched.core.nr.RbGroups;

/**
 * One UE's MCS on any interval, in constant time. A level is a value that the rule can give before
 * the UE's offset and limits; levels rise with the MCS.
 */
@SuppressWarnings("NullAway.Init") // reset() comes first.
abstract sealed class IntervalMcs permits QuantileMcs, MeanMcs, EesmMcs, ForecastMcs {
  Grid grid;
  RbGroups subbands;
  Ue ue;
  int lowestLevel;
  int highestLevel;
  private boolean adjusted;
  private boolean filled;

  static IntervalMcs of(EffectiveMcs rule) {
    return switch (rule) {
      case MEDIAN, MIN, MAX -> new QuantileMcs();
      case MEAN -> new MeanMcs();
      case EESM -> new EesmMcs();
    };
  }

  void reset(Grid newGrid, Ue newUe) {
    grid = newGrid;
    subbands = grid.subbands();
    ue = newUe;
    lowestLevel = levelOfCqi(ue.lowestCqi());
    highestLevel = levelOfCqi(ue.highestCqi());
    adjusted =
        ue.fullPowerRbs() < grid.bwp().rbs() || ue.sinrOffsetCentiDb() != 0 || grid.limitsMcs();
    filled = false;
  }

  /**
   * Fills the prefix sums on first use, and returns this object, ready for {@link #level} and
   * {@link #rbsToReach}.
   */
  final IntervalMcs filled() {
    if (!filled) {
      fill();
      filled = true;
    }
    return this;
  }

  int mcs(int startRb, int rbs) {
    return adjust(mcsOfLevel(filled().level(startRb, rbs)), rbs);
  }

  int mcs(int[] rbsPerCqi, int rbs) {
    return adjust(grid.effectiveMcs().of(grid.mcsTable(), rbsPerCqi), rbs);
  }

  int mcsAtCqi(int cqi, int rbs) {
    return adjust(grid.mcsTable().mcsOfCqi(cqi), rbs);
  }

  int mcsOnSubband(int subband, int rbs) {
    return mcsAtCqi(ue.cqiAt(subband), rbs);
  }

  /** Returns the MCS of one RB at a level, which no wider grant exceeds. */
  int mcsAtFullPower(int level) {
    return adjust(mcsOfLevel(level), 1);
  }

  int widebandCqi() {
    return grid.mcsTable().cqiOfMcs(mcsOfLevel(filled().level(0, grid.bwp().rbs())));
  }

  int levelOfCqi(int cqi) {
    return grid.mcsTable().mcsOfCqi(cqi) + 1;
  }

  int mcsOfLevel(int level) {
    return level - 1;
  }

  abstract void fill();

  abstract int level(int startRb, int rbs);

  /** Returns 0 if the interval has {@code level} or more, else a lower bound on the RBs to add. */
  int rbsToReach(int level, int startRb, int rbs) {
    return level(startRb, rbs) >= level ? 0 : 1;
  }

  private int adjust(int effectiveMcs, int rbs) {
    return adjusted ? grid.grantMcs(effectiveMcs, ue, rbs) : effectiveMcs;
  }
}
