package org.nrsched.core;

import org.nrsched.core.nr.McsTable;

/**
 * The median, lowest or highest CQI. For each CQI above the UE's lowest, a 10-bit field of a long
 * counts the RBs that reach it, so that one addition and a bit count compare six with the quorum.
 */
final class QuantileMcs extends IntervalMcs {
  private static final int FIELD_BITS = 10;
  private static final int FIELDS = 6;
  private static final int FLAG = 1 << (FIELD_BITS - 1);
  private static final long ONES = 0x4_0100_4010_0401L;

  /** Indexed by the CQI just below a word's first field, and then by an RB's CQI. */
  private static final long[][] TERMS = new long[McsTable.MAX_CQI + 1][McsTable.MAX_CQI + 1];

  static {
    for (int base = 0; base <= McsTable.MAX_CQI; base++) {
      for (int cqi = base + 1; cqi <= McsTable.MAX_CQI; cqi++) {
        TERMS[base][cqi] = ONES & ((1L << (FIELD_BITS * Math.min(FIELDS, cqi - base))) - 1);
      }
    }
  }

  private final RbSum[] words = {new RbSum(), new RbSum(), new RbSum()};

  @Override
  int levelOfCqi(int cqi) {
    return cqi;
  }

  @Override
  int mcsOfLevel(int level) {
    return grid.mcsTable().mcsOfCqi(level);
  }

  @Override
  void fill() {
    for (int word = 0, base = lowestLevel; base < highestLevel; word++, base += FIELDS) {
      words[word].fill(subbands, ue, TERMS[base]);
    }
  }

  @Override
  int level(int startRb, int rbs) {
    long bias = ONES * (FLAG - grid.effectiveMcs().quorum(rbs));
    int level = lowestLevel;
    for (int word = 0; level < highestLevel && level == lowestLevel + word * FIELDS; word++) {
      long counts = words[word].between(subbands, startRb, startRb + rbs);
      level += Long.bitCount((counts + bias) & (ONES * FLAG));
    }
    return level;
  }

  @Override
  int rbsToReach(int level, int startRb, int rbs) {
    int field = level - lowestLevel - 1;
    if (field < 0) {
      return 0;
    }
    long counts = words[field / FIELDS].between(subbands, startRb, startRb + rbs);
    int reaching = (int) (counts >>> (FIELD_BITS * (field % FIELDS))) & (2 * FLAG - 1);
    EffectiveMcs rule = grid.effectiveMcs();
    if (reaching >= rule.quorum(rbs)) {
      return 0;
    }
    return rule == EffectiveMcs.MEDIAN
        ? rbs - 2 * reaching + 1
        : rule == EffectiveMcs.MIN ? TbsTable.NEVER : 1;
  }
}
