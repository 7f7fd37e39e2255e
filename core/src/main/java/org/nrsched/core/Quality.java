package org.nrsched.core;

import org.nrsched.core.nr.RbGroups;

/**
 * One UE's effective MCS on any interval, in constant time. A level is a value that the rule can
 * give; levels rise with the MCS. Call {@link #fill} before asking about an interval.
 */
@SuppressWarnings("NullAway.Init") // reset() comes first.
abstract sealed class Quality permits RankedQuality, MeanQuality, EesmQuality {
  Grid grid;
  RbGroups subbands;
  Ue ue;
  int lowestLevel;
  int highestLevel;

  static Quality of(EffectiveMcs rule) {
    return switch (rule) {
      case MEDIAN, MIN, MAX -> new RankedQuality();
      case MEAN -> new MeanQuality();
      case EESM -> new EesmQuality();
    };
  }

  final void reset(Grid newGrid, Ue newUe) {
    grid = newGrid;
    subbands = grid.subbands();
    ue = newUe;
    lowestLevel = levelOfCqi(ue.lowestCqi());
    highestLevel = levelOfCqi(ue.highestCqi());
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
}
