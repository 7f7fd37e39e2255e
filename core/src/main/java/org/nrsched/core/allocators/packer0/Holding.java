package org.nrsched.core.allocators.packer0;

import java.util.BitSet;
import org.nrsched.core.Candidate;
import org.nrsched.core.RbgLevels;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.RbGroups;

/** The RBGs that one UE holds. What it would be worth after a trade is found in constant time. */
@SuppressWarnings("NullAway.Init") // reset() comes first.
final class Holding {
  static final int NONE = -1;

  /** A UE that chooses its RBGs can expect a level this far from its lowest to its highest. */
  private static final double GOOD_LEVEL = 0.75;

  final BitSet rbgs = new BitSet(Bwp.MAX_RBS);
  Candidate ue;
  int rbs;
  double value;

  /** The search's clock at the last change of {@link #rbgs}, and at the UE's last turn. */
  int changedAt;

  int turnAt;

  private final Valuation valuation;
  private final RbgLevels levels = new RbgLevels();
  private final long[][] terms = new long[Integer.SIZE][];
  private final long[] sums = new long[Integer.SIZE];
  private RbGroups groups;
  private double weight;
  private double payloadBits;
  private int levelCount;
  private int level;
  private int triedLevel;
  private long[] keepTerms;
  private long[] nextTerms;
  private double promisedSurplus;

  /** One bit for each level whose terms and sum are known. */
  private int known;

  Holding(Valuation valuation) {
    this.valuation = valuation;
  }

  void reset(Candidate candidate) {
    ue = candidate;
    groups = ue.grid().rbgs();
    weight = ue.weight();
    payloadBits = (double) ue.ue().payloadBits();
    levelCount = levels.reset(ue).count();
    level = levelCount / 2;
    promisedSurplus = Double.NaN;
    known = 0;
    rbgs.clear();
    rbs = 0;
    value = 0;
  }

  boolean isEmpty() {
    return rbs == 0;
  }

  /** Returns about the most that one more RBG could add to the value. */
  double mostGain() {
    int size = Math.min(rbs + groups.nominalRbs(), ue.grid().bwp().rbs());
    int bits = levels.tbsBits(levelCount - 1, size);
    return worth(bits, bits, size) - value;
  }

  /** Returns the value less the market's price of the RBs and the DCI. */
  double surplus() {
    return value - valuation.price(rbs, ue.ue().aggregationLevel());
  }

  /** Returns about the surplus that the UE could have on good RBGs, of {@code freeRbs} at most. */
  double promisedSurplus(int freeRbs) {
    if (Double.isNaN(promisedSurplus)) {
      promisedSurplus = findPromisedSurplus(freeRbs);
    }
    return promisedSurplus;
  }

  private double findPromisedSurplus(int freeRbs) {
    int good = (int) (GOOD_LEVEL * levelCount);
    double most = Double.NEGATIVE_INFINITY;
    for (int count = 1, size = 0; size < freeRbs; count += 1 + count / 4) {
      size = Math.min(freeRbs, count * groups.nominalRbs());
      int bits = levels.tbsBits(good, size);
      most =
          Math.max(
              most, worth(bits, bits, size) - valuation.price(size, ue.ue().aggregationLevel()));
      if (bits >= payloadBits) {
        break;
      }
    }
    return most;
  }

  /** Takes an RBG or gives it up. {@link #revalue} must follow. */
  void toggle(int rbg) {
    rbgs.flip(rbg);
    int sign = rbgs.get(rbg) ? 1 : -1;
    rbs += sign * groups.rbs(rbg);
    for (int left = known; left != 0; left &= left - 1) {
      int at = Integer.numberOfTrailingZeros(left);
      sums[at] += sign * terms[at][rbg];
    }
  }

  void revalue() {
    triedLevel = level;
    value = valueAfter(NONE, NONE);
    level = triedLevel;
    if (rbs > 0) {
      keepTerms = termsOf(level);
      nextTerms = termsOf(Math.min(level + 1, levelCount - 1));
    }
  }

  /** Under EESM a set can miss one level and reach a higher one, which a trade overlooks. */
  void confirm() {
    if (rbs > 0) {
      int bits = ue.tbsBits(rbgs);
      value = worth(bits, bits, rbs);
    }
  }

  /** Returns how much an RBG helps a UE that holds some to keep its level and reach the next. */
  long quality(int rbg) {
    return keepTerms[rbg] + nextTerms[rbg];
  }

  /** Returns the value after taking one RBG and giving up another. Either may be {@link #NONE}. */
  double valueAfter(int taken, int given) {
    int size =
        rbs + (taken == NONE ? 0 : groups.rbs(taken)) - (given == NONE ? 0 : groups.rbs(given));
    if (size == 0) {
      return 0;
    }
    int at = level;
    long margin = margin(at, taken, given, size);
    long next = margin(at + 1, taken, given, size);
    while (next >= 0) {
      margin = next;
      next = margin(++at + 1, taken, given, size);
    }
    while (margin < 0) {
      next = margin;
      margin = margin(--at, taken, given, size);
    }
    triedLevel = at;
    int bits = levels.tbsBits(at, size);
    if (valuation.levelCredit == 0 || at + 1 == levelCount) {
      return worth(bits, bits, size);
    }
    double credit = valuation.levelCredit * (margin + 0.5) / (margin - next);
    return worth(bits, bits + credit * (levels.tbsBits(at + 1, size) - bits), size);
  }

  private double worth(int bits, double softBits, int size) {
    boolean spares = softBits > payloadBits;
    return weight * (spares ? payloadBits : softBits)
        + (bits >= payloadBits ? valuation.emptyingBonus : 0)
        - valuation.filledRbCost * (spares ? size * payloadBits / softBits : size)
        - valuation.heldRbCost * size;
  }

  /** Returns by how much a level's sum would exceed what it needs; below 0 it is not reached. */
  private long margin(int at, int taken, int given, int size) {
    if (at == levelCount) {
      return -1;
    }
    long[] row = termsOf(at);
    long sum = sums[at] + (taken == NONE ? 0 : row[taken]) - (given == NONE ? 0 : row[given]);
    long margin = sum - levels.neededSum(at, size);
    return at == 0 ? Math.max(0, margin) : margin;
  }

  private long[] termsOf(int at) {
    if ((known & (1 << at)) == 0) {
      learn(at);
    }
    return terms[at];
  }

  private void learn(int at) {
    known |= 1 << at;
    terms[at] = levels.terms(at);
    sums[at] = 0;
    for (int rbg = rbgs.nextSetBit(0); rbg >= 0; rbg = rbgs.nextSetBit(rbg + 1)) {
      sums[at] += terms[at][rbg];
    }
  }
}
