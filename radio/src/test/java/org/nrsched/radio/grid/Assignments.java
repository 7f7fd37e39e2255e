package org.nrsched.radio.grid;

import java.util.List;
import org.nrsched.core.nr.Interval;

/** Makes assignments for tests. */
public final class Assignments {
  private Assignments() {}

  public static Assignment of(int ue, Resources resources, Precoding precoding, double powerShare) {
    return new Assignment(
        ue, resources, 0, 24, precoding, powerShare, 0, 1, new Dci(resources.slot(), 0));
  }

  public static Assignment wholeSlot(int slot, List<Interval> runs, Precoding precoding) {
    return of(
        0,
        new Resources(LinkDirection.DOWNLINK, slot, Symbols.WHOLE_SLOT, runs, 144),
        precoding,
        1);
  }
}
