package org.nrsched.core;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.RbGroups;

/**
 * An eligible UE as an allocator sees it: its weight, and what any interval would carry for it,
 * with its SINR offset and power limit applied. After O(subbands) work on first use, a query about
 * an interval takes constant time. Valid for one slot.
 *
 * <p>For a UE with a {@linkplain Ue#failedBlock() failed block}, every interval has that block's
 * MCS and TBS. An interval carries the payload once it has {@link Ue#retransmissionRbs()} RBs, and
 * {@link #metric} still tells good RBs from bad.
 */
@SuppressWarnings("NullAway.Init") // reset() comes first.
public final class Candidate {
  private final int index;
  private final Operations operations;
  private final long[] rbBitsOfCqi = new long[McsTable.MAX_CQI + 1];
  private final RbSum rbBits = new RbSum();
  private long[] rbBitsOfSubband = new long[0];
  private final int[] rbsPerCqi = new int[McsTable.MAX_CQI + 1];
  private final int[] fewestRbsOfLevel = new int[Integer.SIZE];
  private @Nullable EffectiveMcs rule;
  private IntervalMcs byCqi;
  private @Nullable ForecastMcs byForecast;
  private IntervalMcs intervalMcs;
  private @Nullable FailedBlock failedBlock;

  private Grid grid;
  private Ue ue;
  private TbsTable tbs;
  private double weight;

  private boolean ignoresSubbands;
  private boolean ratesFollowForecast;
  private int bestRbBits;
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
      byCqi = IntervalMcs.of(rule);
    }
    intervalMcs = byCqi;
    if (ue.forecastCount() > 0) {
      byForecast = byForecast == null ? new ForecastMcs() : byForecast;
      intervalMcs = byForecast;
    }
    intervalMcs.reset(grid, ue);
    failedBlock = ue.failedBlock();
    tbs = grid.tbs(ue.rank());

    rbBitsFilled = false;
    lowestLevelSized = intervalMcs.highestLevel + 1;
    widestRbs = 0;
    ignoresSubbands = !metric.followsSubbands();
    ratesFollowForecast = ue.forecastCount() > 0 && !ignoresSubbands;
    findRbBits();
    weight = metric.weight(this);
    if (!(weight >= 0 && weight < Double.POSITIVE_INFINITY)) {
      throw new IllegalStateException(
          "metric " + metric.name() + " gave UE '" + ue.id() + "' the weight " + weight);
    }
  }

  /** Returns the UE's index among the candidates, which keep the slot's order. */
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
    return failedBlock == null ? intervalMcs.mcs(startRb, rbs) : failedBlock.mcs();
  }

  /** Returns the TBS that a grant of an interval would have. */
  public int tbsBits(int startRb, int rbs) {
    operations.tbs++;
    return failedBlock == null
        ? tbs.bits(intervalMcs.mcs(startRb, rbs), rbs)
        : failedBlock.tbsBits();
  }

  /** Returns the TBS of any set of {@code rbs} RBs, given how many of them have each CQI. */
  public int tbsBits(int[] rbsPerCqi, int rbs) {
    operations.tbs++;
    return tbs.bits(intervalMcs.mcs(rbsPerCqi, rbs), rbs);
  }

  /** Returns the TBS that a type-0 grant of some RBGs would have. It takes O(RBs). */
  public int tbsBits(BitSet rbgs) {
    operations.tbs++;
    int rbs = rbs(rbgs);
    return failedBlock == null ? tbs.bits(mcs(rbgs, rbs), rbs) : failedBlock.tbsBits();
  }

  /** Returns the TBS of {@code rbs} RBs that are all as good as one subband. */
  public int tbsBitsOnSubband(int subband, int rbs) {
    operations.tbs++;
    return tbs.bits(intervalMcs.mcsOnSubband(subband, rbs), rbs);
  }

  /** Returns the TBS of {@code rbs} RBs that all have one CQI. */
  public int tbsBitsAtCqi(int cqi, int rbs) {
    operations.tbs++;
    return tbs.bits(intervalMcs.mcsAtCqi(cqi, rbs), rbs);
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
    return bestRbBits;
  }

  /** Returns the highest CQI whose MCS is at most the effective MCS of the whole BWP. */
  public int widebandCqi() {
    return intervalMcs.widebandCqi();
  }

  /** Returns the fewest RBs that carry the payload on wideband CQI, or else the BWP's size. */
  public int rbsNeeded() {
    operations.rbAmount++;
    if (failedBlock != null) {
      return Math.min(ue.retransmissionRbs(), grid.bwp().rbs());
    }
    int cqi = widebandCqi();
    int rbs = fewestRbs(intervalMcs.mcsAtCqi(cqi, 1));
    while (rbs < grid.bwp().rbs()
        && tbs.bits(intervalMcs.mcsAtCqi(cqi, rbs), rbs) < ue.payloadBits()) {
      rbs++;
    }
    return Math.min(rbs, grid.bwp().rbs());
  }

  /**
   * Returns 0 if an interval carries the payload. Otherwise returns a lower bound, at least 1, on
   * the RBs that it must gain at either end before it does. {@code rbs} may be 0.
   */
  public int shortfallRbs(int startRb, int rbs) {
    if (failedBlock != null) {
      return Math.max(0, ue.retransmissionRbs() - rbs);
    }
    int level = intervalMcs.highestLevel;
    if (rbs < fewestRbsOfLevel(level)) {
      return fewestRbsOfLevel(level) - rbs;
    }
    while (level > intervalMcs.lowestLevel && fewestRbsOfLevel(level - 1) <= rbs) {
      level--;
    }
    int rbsToReach = intervalMcs.filled().rbsToReach(level, startRb, rbs);
    if (rbsToReach == 0) {
      return tbsBits(startRb, rbs) >= ue.payloadBits() ? 0 : 1;
    }
    operations.tbs++;
    return Math.min(rbsToReach, fewestRbsOfLevel(level - 1) - rbs);
  }

  int tbsBitsAtMcs(int mcs, int rbs) {
    operations.tbs++;
    return tbs.bits(mcs, rbs);
  }

  /** Returns a size from which every interval carries the payload; it may exceed the BWP. */
  int ampleRbs() {
    if (failedBlock != null
        || isPowerLimited()
        || intervalMcs.mcsOfLevel(intervalMcs.lowestLevel) == McsTable.NO_MCS) {
      return TbsTable.NEVER;
    }
    int mcs = intervalMcs.mcsAtFullPower(intervalMcs.lowestLevel);
    int next = Math.min(mcs + 1, grid.mcsTable().maxMcs());
    operations.rbAmount++;
    return Math.max(tbs.rbsFor(mcs, ue.payloadBits()), tbs.rbsFor(next, ue.payloadBits()));
  }

  /** Returns the size past which thinner power costs more bits than RBs add, on wideband CQI. */
  int widestRbs(int stepRbs) {
    if (!isPowerLimited() || failedBlock != null) {
      return grid.bwp().rbs();
    }
    if (widestRbs == 0) {
      int cqi = Math.max(1, widebandCqi());
      widestRbs = stepRbs;
      int mostBits = 0;
      for (int rbs = stepRbs; rbs <= grid.bwp().rbs(); rbs += stepRbs) {
        int bits = tbs.bits(intervalMcs.mcsAtCqi(cqi, rbs), rbs);
        if (bits > mostBits && grid.waveform().allowsSize(rbs)) {
          mostBits = bits;
          widestRbs = rbs;
        }
      }
    }
    return widestRbs;
  }

  int rbs(BitSet rbgs) {
    int rbs = 0;
    for (int rbg = rbgs.nextSetBit(0); rbg >= 0; rbg = rbgs.nextSetBit(rbg + 1)) {
      rbs += grid.rbgs().rbs(rbg);
    }
    return rbs;
  }

  int mcs(BitSet rbgs, int rbs) {
    if (failedBlock != null) {
      return failedBlock.mcs();
    }
    if (intervalMcs instanceof ForecastMcs forecast) {
      return forecast.mcs(rbgs, rbs);
    }
    Arrays.fill(rbsPerCqi, 0);
    for (int rbg = rbgs.nextSetBit(0); rbg >= 0; rbg = rbgs.nextSetBit(rbg + 1)) {
      for (int rb = grid.rbgs().startRb(rbg); rb < grid.rbgs().endRb(rbg); rb++) {
        rbsPerCqi[ue.cqiAt(grid.subbands().groupOf(rb))]++;
      }
    }
    return intervalMcs.mcs(rbsPerCqi, rbs);
  }

  long rbBits(int startRb, int rbs) {
    RbGroups subbands = grid.subbands();
    int subband = subbands.groupOf(startRb);
    if (startRb + rbs <= subbands.endRb(subband)) {
      return rbs
          * (ratesFollowForecast ? rbBitsOfSubband[subband] : rbBitsOfCqi[ue.cqiAt(subband)]);
    }
    if (!rbBitsFilled) {
      rbBits.fill(
          subbands,
          ratesFollowForecast ? null : ue,
          ratesFollowForecast ? rbBitsOfSubband : rbBitsOfCqi);
      rbBitsFilled = true;
    }
    return rbBits.between(subbands, startRb, startRb + rbs);
  }

  /** Single precision keeps round robin's (n / r)·r equal for UEs with the same n. */
  private double worth(long bits) {
    return ignoresSubbands ? (float) (weight * bits) : weight * bits;
  }

  private boolean isPowerLimited() {
    return ue.fullPowerRbs() < grid.bwp().rbs();
  }

  /** Finds each RB's r: by subband under a forecast, and else by CQI. */
  private void findRbBits() {
    bestRbBits = 0;
    if (ratesFollowForecast) {
      int count = grid.subbands().count();
      rbBitsOfSubband = rbBitsOfSubband.length < count ? new long[count] : rbBitsOfSubband;
      for (int subband = 0; subband < count; subband++) {
        int bits = tbs.bits(intervalMcs.mcsOnSubband(subband, 1), 1);
        rbBitsOfSubband[subband] = bits;
        bestRbBits = Math.max(bestRbBits, bits);
      }
      return;
    }
    int flatCqi = ignoresSubbands ? Math.max(1, widebandCqi()) : 0;
    for (int cqi = ue.lowestCqi(); cqi <= ue.highestCqi(); cqi++) {
      int bits = tbs.bits(intervalMcs.mcsAtCqi(ignoresSubbands && cqi > 0 ? flatCqi : cqi, 1), 1);
      rbBitsOfCqi[cqi] = bits;
      bestRbBits = Math.max(bestRbBits, bits);
    }
  }

  private int fewestRbsOfLevel(int level) {
    while (lowestLevelSized > level) {
      operations.rbAmount++;
      lowestLevelSized--;
      fewestRbsOfLevel[lowestLevelSized] = fewestRbs(intervalMcs.mcsAtFullPower(lowestLevelSized));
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
