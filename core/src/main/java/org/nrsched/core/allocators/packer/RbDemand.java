package org.nrsched.core.allocators.packer;

import org.nrsched.core.Candidate;
import org.nrsched.core.Limits;
import org.nrsched.core.nr.McsTable;

/** How many RBs a UE would buy at a given price, if all were as good as its better ones. */
@SuppressWarnings("NullAway.Init") // reset() comes first.
final class RbDemand {
  /** A power-limited UE is tried at this many sizes, each the same factor above the last. */
  private static final int MAX_SIZES = 8;

  /** The size at which bits per RB are read: large enough for the TBS's rounding to be small. */
  private static final int REFERENCE_RBS = 48;

  /** The RBs that a UE gets are this far from its mean CQI towards its best. */
  private static final double SELECTION_GAIN = 0.15;

  private final double[] sizes = new double[MAX_SIZES];
  private final double[] values = new double[MAX_SIZES];
  private final int[] scoreOfCqi = new int[McsTable.MAX_CQI + 1];
  private int sizeCount;
  private int referenceRbs;
  private int highestCqi;
  private double payloadValue;
  private double peakDensity;
  private boolean powerBinds;
  private int chosen;

  Candidate ue;

  /** Returns w·L, the most that a UE can be worth. */
  static double payloadValue(Candidate ue) {
    return ue.weight() * ue.ue().payloadBits();
  }

  void reset(Candidate candidate, Limits limits, int freeRbs) {
    ue = candidate;
    payloadValue = payloadValue(ue);
    referenceRbs = (int) Math.min(REFERENCE_RBS, ue.ue().fullPowerRbs());
    double cqi = typicalCqi();
    peakDensity = Math.min(payloadValue, valueAt(highestCqi, referenceRbs) / referenceRbs);
    double density = valueAt(cqi, referenceRbs) / referenceRbs;
    double size = Math.min(ue.ue().fullPowerRbs(), freeRbs);
    powerBinds = size < freeRbs && size * density < payloadValue;
    if (powerBinds) {
      listSizes(
          cqi,
          Math.max(size, limits.units().nominalRbs()),
          Math.min(limits.widestRbs(ue), freeRbs));
    } else {
      sizeCount = 1;
      sizes[0] =
          Math.max(limits.units().nominalRbs(), Math.min(size, Math.ceil(payloadValue / density)));
      values[0] = Math.min(payloadValue, size * density);
    }
  }

  /** Returns the highest price at which the UE buys any RB. */
  double density() {
    return values[0] / sizes[0];
  }

  /** Returns what the UE's best RB is worth. */
  double peakDensity() {
    return peakDensity;
  }

  /** Chooses the best size at a price, even if that makes a loss, and returns the surplus. */
  double respond(double rbPrice) {
    chosen = 0;
    for (int i = 1; i < sizeCount; i++) {
      chosen =
          values[i] - rbPrice * sizes[i] > values[chosen] - rbPrice * sizes[chosen] ? i : chosen;
    }
    return value() - rbPrice * rbs();
  }

  double rbs() {
    return sizes[chosen];
  }

  int cces() {
    return ue.ue().aggregationLevel();
  }

  double value() {
    return values[chosen];
  }

  /** Returns the value past which more RBs are of no use to the UE. */
  double cap() {
    return powerBinds ? value() : payloadValue;
  }

  /** Fills in the {@link Score} of one RB of each subband, in a grant of the chosen size. */
  void scoresPerRb(int[] scoreOfSubband, double scale) {
    int size = powerBinds ? (int) rbs() : referenceRbs;
    double perBit = scale * ue.weight() / size;
    int most = Score.of(scale * peakDensity);
    int subbands = ue.grid().subbands().count();
    if (ue.ue().forecastCount() > 0) {
      for (int subband = 0; subband < subbands; subband++) {
        scoreOfSubband[subband] =
            Math.min(most, Score.of(perBit * ue.tbsBitsOnSubband(subband, size)));
      }
      return;
    }
    for (int cqi = 0; cqi <= highestCqi; cqi++) {
      scoreOfCqi[cqi] = Math.min(most, Score.of(perBit * ue.tbsBitsAtCqi(cqi, size)));
    }
    for (int subband = 0; subband < subbands; subband++) {
      scoreOfSubband[subband] = scoreOfCqi[ue.ue().cqiAt(subband)];
    }
  }

  private double typicalCqi() {
    int sum = 0;
    highestCqi = 0;
    for (int subband = 0; subband < ue.ue().cqiCount(); subband++) {
      sum += ue.ue().cqiAt(subband);
      highestCqi = Math.max(highestCqi, ue.ue().cqiAt(subband));
    }
    return SELECTION_GAIN * highestCqi + (1 - SELECTION_GAIN) * sum / ue.ue().cqiCount();
  }

  private void listSizes(double cqi, double least, double most) {
    sizeCount = most > least ? MAX_SIZES : 1;
    double factor = Math.pow(most / least, 1.0 / (MAX_SIZES - 1));
    double size = least;
    for (int i = 0; i < sizeCount; i++, size *= factor) {
      sizes[i] = Math.floor(size + 1e-9);
      values[i] = Math.min(payloadValue, valueAt(cqi, (int) sizes[i]));
    }
  }

  private double valueAt(double cqi, int size) {
    int below = (int) cqi;
    double share = cqi - below;
    double above = share == 0 ? 0 : ue.tbsBitsAtCqi(below + 1, size);
    return ue.weight() * ((1 - share) * ue.tbsBitsAtCqi(below, size) + share * above);
  }
}
