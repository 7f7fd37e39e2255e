package org.nrsched.core;

import java.util.stream.Stream;

/**
 * The highest MCS that the EESM of an interval supports. Each MCS has its own β, so its own sum.
 */
final class EesmQuality extends Quality {
  private final RbSum[] sums =
      Stream.generate(RbSum::new).limit(Integer.SIZE).toArray(RbSum[]::new);

  @Override
  void fill() {
    for (int level = lowestLevel + 1; level <= highestLevel; level++) {
      sums[level].fill(subbands, ue, grid.sinrScale().eesmTerms(mcsOfLevel(level)));
    }
  }

  @Override
  int level(int startRb, int rbs) {
    int level = highestLevel;
    while (level > lowestLevel && sums[level].between(subbands, startRb, startRb + rbs) > 0) {
      level--;
    }
    return level;
  }
}
