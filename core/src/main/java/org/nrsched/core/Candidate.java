package org.nrsched.core;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.RbGroups;

/**
 * An eligible UE as an allocator sees it: its weight, and what any interval would carry for it,
 * with its SINR offset and power limit applied. After O(subbands) work on first use, a question
 * about an interval takes constant time. Valid for one slot.
 */
@SuppressWarnings("NullAway.Init") // reset() comes first.
public final class Candidate {
  private final int index;
  private final Operations operations;
  private final long[] rbBitsOfCqi = new long[McsTable.MAX_CQI + 1];
  private final RbSum rbBits = new RbSum();
  private final int[] fewestRbsOfLevel = new int[Integer.SIZE];
  private @Nullable EffectiveMcs rule;
  private Quality quality;
  private Grid grid;
  private Ue ue;
  private TbsTable tbs;
  private double weight;
  private boolean adjusted;
  private boolean flat;
  private boolean qualityFilled;
  private boolean rbBitsFilled;
  private int lowestLevelSized;
  private int widestRbs;

  Candidate(int index, Operations operations) {
    this.index = index;
    this.operations = operations;
  }

  void reset(Grid newGrid, Ue newUe, Metric metric) {
    grid = newGrid;
    ue = newUe;
    if (rule != grid.effectiveMcs()) {
      rule = grid.effectiveMcs();
      quality = Quality.of(rule);
    }
    quality.reset(grid, ue);
    tbs = grid.tbs(ue.rank());
    adjusted = isPowerLimited() || ue.sinrOffsetCentiDb() != 0 || grid.limitsMcs();
    qualityFilled = false;
    rbBitsFilled = false;
    lowestLevelSized = quality.highestLevel + 1;
    widestRbs = 0;
    flat = !metric.followsSubbands();
    int flatCqi = flat ? Math.max(1, widebandCqi()) : 0;
    for (int cqi = ue.lowestCqi(); cqi <= ue.highestCqi(); cqi++) {
      int valuedCqi = flat && cqi > 0 ? flatCqi : cqi;
      rbBitsOfCqi[cqi] = tbs.bits(adjust(grid.mcsTable().mcsOfCqi(valuedCqi), 1), 1);
    }
    weight = metric.weight(this);
    if (!(weight >= 0 && weight < Double.POSITIVE_INFINITY)) {
      throw new IllegalStateException(
          "metric " + metric.name() + " gave UE '" + ue.id() + "' the weight " + weight);
    }
  }

  /** Returns its place among the candidates, which keep the slot's order. */
  public int index() {
    return index;
  }

  /** Returns the UE. */
  public Ue ue() {
    return ue;
  }

  /** Returns the slot's grid. */
  public Grid grid() {
    return grid;
  }

  /** Returns the metric's weight w. */
  public double weight() {
    return weight;
  }

  /** Returns the MCS that a grant of an interval would have, or -1 if it would carry nothing. */
  public int mcs(int startRb, int rbs) {
    return adjust(effectiveMcs(startRb, rbs), rbs);
  }

  /** Returns the TBS that a grant of an interval would have. */
  public int tbsBits(int startRb, int rbs) {
    operations.tbs++;
    return tbs.bits(mcs(startRb, rbs), rbs);
  }

  /** Returns the TBS of any set of {@code rbs} RBs, given how many of them have each CQI. */
  public int tbsBits(int[] rbsPerCqi, int rbs) {
    operations.tbs++;
    return tbs.bits(mcs(rbsPerCqi, rbs), rbs);
  }

  /** Returns the TBS of {@code rbs} RBs that all have one CQI. */
  public int tbsBitsAtCqi(int cqi, int rbs) {
    operations.tbs++;
    return tbs.bits(adjust(grid.mcsTable().mcsOfCqi(cqi), rbs), rbs);
  }

  /** Returns w·min(L, TBS), an interval's share of the objective {@code served}. */
  public double served(int startRb, int rbs) {
    return weight * Math.min(ue.payloadBits(), tbsBits(startRb, rbs));
  }

  /** Returns Σμ = w·Σr, an interval's share of the objective {@code p1}; r is one RB's TBS. */
  public double metric(int startRb, int rbs) {
    operations.metric++;
    return worth(rbBits(startRb, rbs));
  }

  /** Returns a Σμ that no {@code rbs} RBs exceed. */
  public double metricCeiling(int rbs) {
    return worth((long) bestRbBits() * rbs);
  }

  /** Returns the largest r of any RB. */
  public int bestRbBits() {
    long best = 0;
    for (int cqi = ue.lowestCqi(); cqi <= ue.highestCqi(); cqi++) {
      best = Math.max(best, rbBitsOfCqi[cqi]);
    }
    return (int) best;
  }

  /** Returns the highest CQI whose MCS is at most the effective MCS of the whole BWP. */
  public int widebandCqi() {
    return grid.mcsTable().cqiOfMcs(effectiveMcs(0, grid.bwp().rbs()));
  }

  /** Returns the fewest RBs that carry the payload on wideband CQI, or else the BWP's size. */
  public int rbsNeeded() {
    operations.rbAmount++;
    int mcs = grid.mcsTable().mcsOfCqi(widebandCqi());
    int rbs = fewestRbs(adjust(mcs, 1));
    while (rbs < grid.bwp().rbs() && tbs.bits(adjust(mcs, rbs), rbs) < ue.payloadBits()) {
      rbs++;
    }
    return Math.min(rbs, grid.bwp().rbs());
  }

  /**
   * Returns 0 if an interval carries the payload. Otherwise returns a lower bound, at least 1, on
   * the RBs that it must gain at either end before it does. {@code rbs} may be 0.
   */
  public int shortfallRbs(int startRb, int rbs) {
    int level = quality.highestLevel;
    if (rbs < fewestRbsOfLevel(level)) {
      return fewestRbsOfLevel(level) - rbs;
    }
    while (level > quality.lowestLevel && fewestRbsOfLevel(level - 1) <= rbs) {
      level--;
    }
    int rbsToReach = filledQuality().rbsToReach(level, startRb, rbs);
    if (rbsToReach == 0) {
      return tbsBits(startRb, rbs) >= ue.payloadBits() ? 0 : 1;
    }
    operations.tbs++;
    return Math.min(rbsToReach, fewestRbsOfLevel(level - 1) - rbs);
  }

  /** Returns a size from which every interval carries the payload; it may exceed the BWP. */
  int ampleRbs() {
    if (isPowerLimited() || ue.lowestCqi() == 0) {
      return TbsTable.NEVER;
    }
    int mcs = adjust(quality.mcsOfLevel(quality.lowestLevel), 1);
    int next = Math.min(mcs + 1, grid.mcsTable().maxMcs());
    operations.rbAmount++;
    return Math.max(tbs.rbsFor(mcs, ue.payloadBits()), tbs.rbsFor(next, ue.payloadBits()));
  }

  /** Returns the size past which thinner power costs more bits than RBs add, on wideband CQI. */
  int widestRbs(int stepRbs) {
    if (!isPowerLimited()) {
      return grid.bwp().rbs();
    }
    if (widestRbs == 0) {
      int mcs = grid.mcsTable().mcsOfCqi(Math.max(1, widebandCqi()));
      widestRbs = stepRbs;
      int mostBits = 0;
      for (int rbs = stepRbs; rbs <= grid.bwp().rbs(); rbs += stepRbs) {
        int bits = tbs.bits(adjust(mcs, rbs), rbs);
        if (bits > mostBits && grid.waveform().allowsSize(rbs)) {
          mostBits = bits;
          widestRbs = rbs;
        }
      }
    }
    return widestRbs;
  }

  int mcs(int[] rbsPerCqi, int rbs) {
    return adjust(grid.effectiveMcs().of(grid.mcsTable(), rbsPerCqi), rbs);
  }

  long rbBits(int startRb, int rbs) {
    RbGroups subbands = grid.subbands();
    int subband = subbands.groupOf(startRb);
    if (startRb + rbs <= subbands.endRb(subband)) {
      return rbs * rbBitsOfCqi[ue.cqiAt(subband)];
    }
    if (!rbBitsFilled) {
      rbBits.fill(subbands, ue, rbBitsOfCqi);
      rbBitsFilled = true;
    }
    return rbBits.between(subbands, startRb, startRb + rbs);
  }

  /** Single precision keeps round robin's (n / r)·r equal for UEs with the same n. */
  private double worth(long bits) {
    return flat ? (float) (weight * bits) : weight * bits;
  }

  private boolean isPowerLimited() {
    return ue.fullPowerRbs() < grid.bwp().rbs();
  }

  private int adjust(int effectiveMcs, int rbs) {
    return adjusted ? grid.grantMcs(effectiveMcs, ue, rbs) : effectiveMcs;
  }

  private int effectiveMcs(int startRb, int rbs) {
    return quality.mcsOfLevel(filledQuality().level(startRb, rbs));
  }

  private Quality filledQuality() {
    if (!qualityFilled) {
      quality.fill();
      qualityFilled = true;
    }
    return quality;
  }

  private int fewestRbsOfLevel(int level) {
    while (lowestLevelSized > level) {
      operations.rbAmount++;
      lowestLevelSized--;
      fewestRbsOfLevel[lowestLevelSized] =
          fewestRbs(adjust(quality.mcsOfLevel(lowestLevelSized), 1));
    }
    return fewestRbsOfLevel[level];
  }

  /** The fewest RBs that carry the payload at {@code mcs} or below. */
  private int fewestRbs(int mcs) {
    int rbs = tbs.rbsFor(mcs, ue.payloadBits());
    // The TBS can dip for one step up the table, as from MCS 16 to 17 of qam64.
    while (mcs > 0 && tbs.bits(mcs - 1, rbs - 1) >= ue.payloadBits()) {
      rbs--;
    }
    return rbs;
  }
}
