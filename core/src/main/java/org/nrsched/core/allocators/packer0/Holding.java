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

  final BitSet rbgs = new BitSet(Bwp.MAX_RBS);
  Candidate ue;
  int rbs;
  double value;

  /** About the most that one more whole RBG could add to the value. */
  double mostGain;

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
  private int level;
  private int triedLevel;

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
    level = levels.reset(ue).count() / 2;
    known = 0;
    rbgs.clear();
    rbs = 0;
    value = 0;
  }

  boolean isEmpty() {
    return rbs == 0;
  }

  /** Returns what the UE would be worth on {@code size} RBs that were all as good as its best. */
  double ceiling(int size) {
    int bits = levels.tbsBits(levels.count() - 1, size);
    return worth(bits, bits, size);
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
    mostGain = ceiling(Math.min(rbs + groups.nominalRbs(), ue.grid().bwp().rbs())) - value;
  }

  /** Returns how much an RBG helps to keep the present level and to reach the next. */
  long quality(int rbg) {
    return termsOf(level)[rbg] + termsOf(Math.min(level + 1, levels.count() - 1))[rbg];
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
    if (valuation.levelCredit == 0 || at + 1 == levels.count()) {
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
        - valuation.heldRbCost * size
        - valuation.cceCost * ue.ue().aggregationLevel();
  }

  /** Returns by how much a level's sum would exceed what it needs; below 0 it is not reached. */
  private long margin(int at, int taken, int given, int size) {
    if (at == levels.count()) {
      return -1;
    }
    long[] row = termsOf(at);
    long sum = sums[at] + (taken == NONE ? 0 : row[taken]) - (given == NONE ? 0 : row[given]);
    long margin = sum - levels.neededSum(at, size);
    return at == 0 ? Math.max(0, margin) : margin;
  }

  private long[] termsOf(int at) {
    if ((known & (1 << at)) == 0) {
      known |= 1 << at;
      terms[at] = levels.terms(at);
      sums[at] = 0;
      for (int rbg = rbgs.nextSetBit(0); rbg >= 0; rbg = rbgs.nextSetBit(rbg + 1)) {
        sums[at] += terms[at][rbg];
      }
    }
    return terms[at];
  }
}
