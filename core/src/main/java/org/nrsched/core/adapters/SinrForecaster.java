package org.nrsched.core.adapters;

import org.nrsched.core.Grid;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.internal.Decibels;

/**
 * Predicts one UE's SINR from its reports. A report is split into the long-run mean, the band's
 * rise above that, each subband's lasting rise above the band (as where neighbours keep off), and
 * the fresh rest. Each part is shrunk by how well it has predicted later reports.
 */
final class SinrForecaster {
  /** The long-run means forget over this many comparisons. */
  private static final double MEMORY = 40;

  /** Correlation decays with this power of time: between interference's 1 and fading's 2. */
  private static final double DECAY_POWER = 1.5;

  /** Even a report that predicts nothing of the next is good when it is new. */
  private static final double LEAST_SHARE = 0.05;

  private final RiskOptions options;
  private final LagRegression band = new LagRegression(0.5, 0.7);
  private final LagRegression lasting = new LagRegression(0.1, 0);
  private final LagRegression fresh = new LagRegression(2, 0.5);
  private double[] risesDb = new double[0];
  private double[] earlierRisesDb = new double[0];
  private double[] lastingDb = new double[0];
  private double bandDb;
  private double earlierBandDb;
  private double meanDb;
  private int rank;
  private long measuredSlot = Long.MIN_VALUE;
  private long earlierSlot;
  private double lagSlots;
  private int comparisons;
  private double bandShare;
  private double freshShare;

  SinrForecaster(RiskOptions options) {
    this.options = options;
  }

  /** Takes in the UE's report, unless that report is already known. */
  void observe(Slot slot, Ue ue) {
    long measured = slot.number() - ue.reportAgeSlots();
    if (measured == measuredSlot
        && (ue.reportAgeSlots() > 0 || slot.number() > 0)
        && risesDb.length == ue.cqiCount()) {
      return;
    }
    measuredSlot = measured;
    boolean isFirst = risesDb.length != ue.cqiCount();
    read(slot.grid(), ue);
    if (isFirst) {
      meanDb = bandDb;
      lagSlots = Math.max(10, ue.reportAgeSlots());
      comparisons = 0;
    } else if (ue.rank() != rank) {
      meanDb = atRank(meanDb, ue.rank());
      earlierBandDb = atRank(earlierBandDb, ue.rank());
    }
    rank = ue.rank();
    // Reports are compared over at least the age at which they are used.
    if (isFirst || measured - earlierSlot >= Math.max(2, ue.reportAgeSlots())) {
      if (!isFirst) {
        compare();
      }
      System.arraycopy(risesDb, 0, earlierRisesDb, 0, risesDb.length);
      earlierBandDb = bandDb;
      earlierSlot = measured;
    }
  }

  /** Sets how many slots after the last report the forecasts are for. */
  void setHorizon(int ageSlots) {
    double power = Math.pow(ageSlots / lagSlots, DECAY_POWER);
    bandShare = Math.pow(Math.max(LEAST_SHARE, band.share()), power);
    freshShare =
        risesDb.length == 1 ? bandShare : Math.pow(Math.max(LEAST_SHARE, fresh.share()), power);
  }

  /**
   * Returns the SINR to expect over the whole band. Each report has a new precoder, so none shows
   * what a stale one loses.
   */
  double expectedDb() {
    return meanDb + bandShare * (bandDb - meanDb) - options.stalePrecoderDb * (1 - freshShare);
  }

  /** Returns the rank of the last report, which the forecasts are for. */
  int rank() {
    return rank;
  }

  /** Fills in each subband's expected SINR plus {@code addedDb}. */
  void forecast(double addedDb, double[] sinrsDb) {
    double baseDb = expectedDb() + addedDb;
    double lastingShare = lasting.share() * (1 - freshShare);
    for (int i = 0; i < risesDb.length; i++) {
      sinrsDb[i] = baseDb + lastingShare * lastingDb[i] + freshShare * risesDb[i];
    }
  }

  /** Returns the MSE of the forecast, for a grant that spans a number of subbands. */
  double mseDb2(double subbands) {
    double subbandDb2 =
        risesDb.length == 1 ? 0 : fresh.varianceDb2() * (1 - freshShare * freshShare);
    return band.varianceDb2() * (1 - bandShare * bandShare) + subbandDb2 / (1 + subbands / 1.5);
  }

  private void read(Grid grid, Ue ue) {
    int count = ue.cqiCount();
    if (risesDb.length != count) {
      risesDb = new double[count];
      earlierRisesDb = new double[count];
      lastingDb = new double[count];
    }
    double sum = 0;
    for (int i = 0; i < count; i++) {
      risesDb[i] = grid.neededSinrDb(grid.mcsTable().mcsOfCqi(ue.cqiAt(i)));
      sum += risesDb[i];
    }
    bandDb = sum / count;
    for (int i = 0; i < count; i++) {
      risesDb[i] -= bandDb;
    }
  }

  private void compare() {
    comparisons++;
    lagSlots += (measuredSlot - earlierSlot - lagSlots) / Math.min(comparisons, MEMORY);
    double weight = 1 / Math.min(comparisons + 1, MEMORY);
    double x = earlierBandDb - meanDb;
    double y = bandDb - meanDb;
    band.add(x * x, x * y, y * y);
    meanDb += weight * y;

    double share = lasting.share();
    double lastingXx = 0;
    double lastingXy = 0;
    double freshXx = 0;
    double freshXy = 0;
    double freshYy = 0;
    for (int i = 0; i < risesDb.length; i++) {
      x = earlierRisesDb[i] - share * lastingDb[i];
      y = risesDb[i] - share * lastingDb[i];
      lastingXx += lastingDb[i] * lastingDb[i];
      lastingXy += lastingDb[i] * risesDb[i];
      freshXx += x * x;
      freshXy += x * y;
      freshYy += y * y;
      lastingDb[i] += weight * (earlierRisesDb[i] - lastingDb[i]);
    }
    int count = risesDb.length;
    lasting.add(lastingXx / count, lastingXy / count, 0);
    fresh.add(freshXx / count, freshXy / count, freshYy / count);
  }

  /** Returns the SINR at which another number of layers has the same capacity. */
  private double atRank(double sinrDb, int layers) {
    return Decibels.of(Math.pow(1 + Decibels.toLinear(sinrDb), (double) rank / layers) - 1);
  }
}
