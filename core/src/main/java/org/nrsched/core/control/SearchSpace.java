package org.nrsched.core.control;

import java.util.List;
import org.nrsched.core.internal.Check;

/** The hash that gives a UE's PDCCH candidates in its UE-specific search space (TS 38.213 10.1). */
public final class SearchSpace {
  /** The aggregation levels: the numbers of control channel elements (CCEs) that a DCI can have. */
  public static final List<Integer> LEVELS = List.of(1, 2, 4, 8, 16);

  /** The most candidates that one level can have (TS 38.331, nrofCandidates). */
  public static final int MAX_CANDIDATES = 8;

  /** The highest C-RNTI (TS 38.321 Table 7.1-1). */
  public static final int MAX_RNTI = 0xFFF2;

  private static final int MODULUS = 65_537;
  private static final int[] FACTORS = {39_827, 39_829, 39_839};

  private SearchSpace() {}

  /** Returns the factor that turns an RNTI into Y in a slot of the frame. All UEs share it. */
  public static int slotFactor(int coresetId, int slotInFrame) {
    long factor = 1;
    for (long power = FACTORS[coresetId % 3], exponent = slotInFrame + 1L;
        exponent > 0;
        exponent /= 2, power = power * power % MODULUS) {
      factor = exponent % 2 == 1 ? factor * power % MODULUS : factor;
    }
    return (int) factor;
  }

  public static int y(int rnti, int slotFactor) {
    return (int) ((long) rnti * slotFactor % MODULUS);
  }

  /** Sets the first CCE of each of a level's candidates, in a CORESET of so many CCEs. */
  public static void firstCces(int y, int cces, int level, int candidates, int[] firstCces) {
    for (int m = 0; m < candidates; m++) {
      firstCces[m] = level * ((y + m * cces / (level * candidates)) % (cces / level));
    }
  }

  /** Returns a level's position in {@link #LEVELS}. */
  public static int indexOf(int level) {
    return Integer.numberOfTrailingZeros(level);
  }

  /** Returns the level, or throws if the standard has no such aggregation level. */
  public static int checkLevel(int level) {
    Check.that(
        level <= 16 && Integer.bitCount(level) == 1 && level > 0,
        "an aggregation level must be 1, 2, 4, 8 or 16");
    return level;
  }
}
