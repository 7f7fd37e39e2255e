package org.nrsched.core;

import java.util.Locale;
import org.nrsched.core.nr.McsTable;

/** The rule that turns the MCS values of a grant's RBs into its one MCS. */
public enum EffectiveMcs {
  /** The median; the lower one of an even count. */
  MEDIAN,
  /** The mean, rounded down. */
  MEAN,
  /** The lowest. */
  MIN,
  /** The highest. */
  MAX,
  /** The highest MCS whose SINR threshold the EESM of the RBs' own thresholds reaches. */
  EESM;

  /** Returns the MCS of a set of RBs, given how many of them have each CQI; -1 carries no bits. */
  public int of(McsTable table, int[] rbsPerCqi) {
    int rbs = 0;
    for (int cqi = 0; cqi <= McsTable.MAX_CQI; cqi++) {
      rbs += rbsPerCqi[cqi];
    }
    return switch (this) {
      case MEAN -> {
        int mcsSum = 0;
        for (int cqi = 0; cqi <= McsTable.MAX_CQI; cqi++) {
          mcsSum += rbsPerCqi[cqi] * table.mcsOfCqi(cqi);
        }
        yield Math.floorDiv(mcsSum, rbs);
      }
      case EESM -> SinrScale.of(table).eesmMcs(rbsPerCqi);
      case MEDIAN, MIN, MAX -> {
        int cqi = McsTable.MAX_CQI;
        for (int lack = quorum(rbs) - rbsPerCqi[cqi]; lack > 0; lack -= rbsPerCqi[cqi]) {
          cqi--;
        }
        yield table.mcsOfCqi(cqi);
      }
    };
  }

  /** For a rule that picks one RB's MCS: how many RBs must have that MCS or a higher one. */
  int quorum(int rbs) {
    return this == MEDIAN ? rbs / 2 + 1 : this == MIN ? rbs : 1;
  }

  /** Returns the name that slots and scenarios use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
