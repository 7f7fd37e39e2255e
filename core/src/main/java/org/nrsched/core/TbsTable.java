package org.nrsched.core;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.Tbs;

/** Every TBS of one MCS table, RE count and rank, looked up in place of computed. */
final class TbsTable {
  /** More RBs than any BWP has. */
  static final int NEVER = Bwp.MAX_RBS + 1;

  private static final int MAX_CACHED = 64;

  /**
   * The key is a list, since the first hash of a record makes classes at run time, which a small
   * run would feel.
   */
  private static final Map<List<Object>, TbsTable> CACHE = new ConcurrentHashMap<>();

  private final int[] bits;
  private final double[] rbsPerBit;

  private TbsTable(McsTable table, int dataResPerRb, int rank) {
    int maxMcs = table.maxMcs();
    bits = new int[(maxMcs + 2) * NEVER];
    rbsPerBit = new double[maxMcs + 1];
    for (int mcs = 0; mcs <= maxMcs; mcs++) {
      for (int rbs = 1; rbs <= Bwp.MAX_RBS; rbs++) {
        bits[(mcs + 1) * NEVER + rbs] = Tbs.bits(table.mcs(mcs), dataResPerRb, rbs, rank);
      }
      rbsPerBit[mcs] = (double) Bwp.MAX_RBS / bits(mcs, Bwp.MAX_RBS);
    }
  }

  static TbsTable of(McsTable table, int dataResPerRb, int rank) {
    if (CACHE.size() > MAX_CACHED) {
      CACHE.clear();
    }
    return CACHE.computeIfAbsent(
        List.of(table, dataResPerRb, rank), key -> new TbsTable(table, dataResPerRb, rank));
  }

  int bits(int mcs, int rbs) {
    return bits[(mcs + 1) * NEVER + rbs];
  }

  /** Returns the fewest RBs whose TBS reaches {@code payloadBits}, or {@link #NEVER}. */
  int rbsFor(int mcs, long payloadBits) {
    if (bits(mcs, Bwp.MAX_RBS) < payloadBits) {
      return NEVER;
    }
    int rbs = Math.min(Bwp.MAX_RBS, 1 + (int) (payloadBits * rbsPerBit[mcs]));
    while (bits(mcs, rbs) < payloadBits) {
      rbs++;
    }
    while (bits(mcs, rbs - 1) >= payloadBits) {
      rbs--;
    }
    return rbs;
  }
}
