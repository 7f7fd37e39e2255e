package org.nrsched.core;

import java.util.stream.Stream;

/**
 * The highest MCS that the EESM of an interval supports. Each MCS has its own β, and so needs its
 * own prefix sum.
 */
final class EesmMcs extends IntervalMcs {
  /** From the highest level down. */
  private final RbSum[] sums =
      Stream.generate(RbSum::new).limit(Integer.SIZE).toArray(RbSum[]::new);

  private int filledSums;

  @Override
  void fill() {
    filledSums = 0;
  }

  @Override
  int level(int startRb, int rbs) {
    int level = highestLevel;
    while (level > lowestLevel && sumAt(level).between(subbands, startRb, startRb + rbs) > 0) {
      level--;
    }
    return level;
  }

  /** Levels are asked for from the top, and the lower ones seldom. */
  private RbSum sumAt(int level) {
    int index = highestLevel - level;
    if (index == filledSums) {
      sums[filledSums++].fill(subbands, ue, grid.sinrScale().eesmTerms(mcsOfLevel(level)));
    }
    return sums[index];
  }
}
