package org.nrsched.core.nr;

import org.nrsched.core.internal.Check;

/** The resource indication value of a type-1 allocation (TS 38.214 5.1.2.2.2). */
public final class Riv {
  private Riv() {}

  /** Returns the RIV of an interval in a BWP of {@code bwpRbs}. */
  public static int encode(int bwpRbs, int startRb, int rbs) {
    Check.range("bwp", bwpRbs, 1, Bwp.MAX_RBS);
    Check.range("start", startRb, 0, bwpRbs - 1);
    Check.range("rbs", rbs, 1, bwpRbs - startRb);
    return rbs - 1 <= bwpRbs / 2
        ? bwpRbs * (rbs - 1) + startRb
        : bwpRbs * (bwpRbs - rbs + 1) + (bwpRbs - 1 - startRb);
  }

  /** Returns the RIV of coarse type 1 (DCI 0_2, 1_2), which counts groups in place of RBs. */
  public static int encode(RbGroups groups, int startRb, int rbs) {
    int first = groups.groupOf(startRb);
    return encode(groups.count(), first, groups.groupOf(startRb + rbs - 1) - first + 1);
  }

  /** Returns the interval of a RIV. */
  public static Interval decode(int bwpRbs, int riv) {
    Check.range("riv", riv, 0, count(bwpRbs) - 1);
    int a = riv / bwpRbs;
    int b = riv % bwpRbs;
    return a + b < bwpRbs ? new Interval(b, a + 1) : new Interval(bwpRbs - 1 - b, bwpRbs - a + 1);
  }

  /** Returns the RBs of a RIV of coarse type 1. */
  public static Interval decode(RbGroups groups, int riv) {
    Interval inGroups = decode(groups.count(), riv);
    int startRb = groups.startRb(inGroups.startRb());
    return new Interval(startRb, groups.startRb(inGroups.endRb()) - startRb);
  }

  /** Returns the width of the DCI field for a BWP of this many RBs, or groups. */
  public static int fieldBits(int bwpRbs) {
    return 32 - Integer.numberOfLeadingZeros(count(bwpRbs) - 1);
  }

  private static int count(int bwpRbs) {
    return Check.range("bwp", bwpRbs, 1, Bwp.MAX_RBS) * (bwpRbs + 1) / 2;
  }
}
