package org.nrsched.core;

import java.util.Arrays;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.RbGroups;

/**
 * A UE's effective-MCS rule as sums over RBGs, for allocators that search among type-0 grants.
 *
 * <p>A level is a value that the rule can give, and levels rise with the MCS. A set of RBGs reaches
 * a level if the sum of its {@link #terms} is at least {@link #neededSum}. Every set reaches level
 * 0, and has the TBS of the highest level that it reaches. This holds for every rule, for forecasts
 * and under power limits, but not for a UE with a failed block.
 */
@SuppressWarnings("NullAway.Init") // reset() comes first.
public final class RbgLevels {
  private static final int MAX_LEVELS = 32;

  private final long[][] terms = new long[MAX_LEVELS][0];
  private final long[] termOfCqi = new long[McsTable.MAX_CQI + 1];
  private Candidate candidate;
  private Grid grid;
  private Ue ue;
  private EffectiveMcs rule;
  private boolean hasForecast;
  private boolean levelsAreCqis;
  private int lowest;
  private int count;

  /** One bit for each row of {@link #terms} that is filled. */
  private int filled;

  /** Makes an instance, which can be reused for any number of UEs and slots. */
  public RbgLevels() {}

  /** Turns to a UE, and returns this object. It is valid for as long as the candidate is. */
  public RbgLevels reset(Candidate newCandidate) {
    candidate = newCandidate;
    grid = candidate.grid();
    ue = candidate.ue();
    hasForecast = ue.forecastCount() > 0;
    rule = hasForecast ? EffectiveMcs.MEAN : grid.effectiveMcs();
    levelsAreCqis = rule != EffectiveMcs.MEAN && rule != EffectiveMcs.EESM;
    filled = 0;
    int highest;
    if (hasForecast) {
      int lowestCentiDb = Integer.MAX_VALUE;
      int highestCentiDb = Integer.MIN_VALUE;
      for (int subband = 0; subband < grid.subbands().count(); subband++) {
        lowestCentiDb = Math.min(lowestCentiDb, ue.forecastCentiDb(subband));
        highestCentiDb = Math.max(highestCentiDb, ue.forecastCentiDb(subband));
      }
      lowest = grid.forecastMcs(lowestCentiDb, ue, grid.bwp().rbs());
      highest = grid.forecastMcs(highestCentiDb, ue, 1);
    } else {
      lowest = levelsAreCqis ? ue.lowestCqi() : grid.mcsTable().mcsOfCqi(ue.lowestCqi());
      highest = levelsAreCqis ? ue.highestCqi() : grid.mcsTable().mcsOfCqi(ue.highestCqi());
    }
    count = highest - lowest + 1;
    return this;
  }

  /** Returns the number of levels, which is at most 32. */
  public int count() {
    return count;
  }

  /** Returns what each RBG adds to a level's sum. Do not change the array; it may be longer. */
  public long[] terms(int level) {
    int row = rule == EffectiveMcs.MEAN ? 0 : level;
    if ((filled & (1 << row)) == 0) {
      filled |= 1 << row;
      fill(row);
    }
    return terms[row];
  }

  /** Returns the sum from which a set of {@code rbs} RBs reaches a level above 0. */
  public long neededSum(int level, int rbs) {
    if (hasForecast) {
      return (long) rbs * grid.sinrScale().neededForecastCentiDb(lowest + level, ue, rbs);
    }
    return levelsAreCqis
        ? rule.quorum(rbs)
        : rule == EffectiveMcs.MEAN ? (long) rbs * (lowest + level) : 0;
  }

  /** Returns the TBS of {@code rbs} RBs whose highest level is {@code level}. */
  public int tbsBits(int level, int rbs) {
    if (levelsAreCqis) {
      return candidate.tbsBitsAtCqi(lowest + level, rbs);
    }
    int mcs = lowest + level;
    return candidate.tbsBitsAtMcs(hasForecast ? mcs : grid.grantMcs(mcs, ue, rbs), rbs);
  }

  private void fill(int row) {
    RbGroups rbgs = grid.rbgs();
    RbGroups subbands = grid.subbands();
    if (terms[row].length < rbgs.count()) {
      terms[row] = new long[rbgs.count()];
    }
    for (int cqi = ue.lowestCqi(); cqi <= ue.highestCqi(); cqi++) {
      termOfCqi[cqi] = termOfCqi(lowest + row, cqi);
    }
    long[] sums = terms[row];
    Arrays.fill(sums, 0);
    for (int rb = 0, endRb; rb < grid.bwp().rbs(); rb = endRb) {
      int rbg = rbgs.groupOf(rb);
      int subband = subbands.groupOf(rb);
      endRb = Math.min(rbgs.endRb(rbg), subbands.endRb(subband));
      sums[rbg] +=
          (endRb - rb) * (hasForecast ? ue.forecastCentiDb(subband) : termOfCqi[ue.cqiAt(subband)]);
    }
  }

  /** Returns one RB's term for a level, which is given as its CQI or MCS. */
  private long termOfCqi(int cqiOrMcs, int cqi) {
    return switch (rule) {
      case MEDIAN, MIN, MAX -> cqi >= cqiOrMcs ? 1 : 0;
      case MEAN -> grid.mcsTable().mcsOfCqi(cqi);
      case EESM -> cqiOrMcs == McsTable.NO_MCS ? 0 : -grid.sinrScale().eesmTerms(cqiOrMcs)[cqi];
    };
  }
}
