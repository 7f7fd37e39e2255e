package org.nrsched.core.allocators;

import org.nrsched.core.Candidate;
import org.nrsched.core.Limits;
import org.nrsched.core.nr.Bwp;

/** An interval grown for one UE from an end of the free RBs. Reused from slot to slot. */
public final class Span {
  public int startRb;
  public int rbs;
  public boolean suffices;

  public int endRb() {
    return startRb + rbs;
  }

  /**
   * Grows from the first free RB to the first legal size that carries the payload. Ours: where free
   * RBs form several runs it tries each in turn, and if none suffices it takes the largest TBS.
   */
  public Span growUp(Candidate ue, Limits limits) {
    clear();
    for (int first = limits.nextFree(0); first >= 0 && !suffices; ) {
      int end = limits.runEnd(first);
      growInRun(ue, limits, first, end, true);
      first = limits.nextFree(end);
    }
    return this;
  }

  /** Like {@link #growUp}, from the last free RB. */
  public Span growDown(Candidate ue, Limits limits) {
    clear();
    for (int last = limits.previousFree(Bwp.MAX_RBS); last >= 0 && !suffices; ) {
      int first = limits.runStart(last);
      growInRun(ue, limits, first, last + 1, false);
      last = limits.previousFree(first - 1);
    }
    return this;
  }

  /** Returns the shorter of two spans that suffice, or else the larger TBS; low on a tie. */
  public static Span better(Candidate ue, Span low, Span high) {
    if (low.suffices && high.suffices) {
      return high.rbs < low.rbs ? high : low;
    }
    return high.tbsBits(ue) > low.tbsBits(ue) ? high : low;
  }

  public int tbsBits(Candidate ue) {
    return rbs == 0 ? 0 : ue.tbsBits(startRb, rbs);
  }

  public void clear() {
    rbs = 0;
    suffices = false;
  }

  /** Returns the first legal size from one end of a free run that carries the payload, or 0. */
  private static int sufficientRbs(Candidate ue, Limits limits, int first, int end, boolean up) {
    int room = Math.min(end - first, limits.widestRbs(ue));
    for (int size = ue.shortfallRbs(first, 0); size <= room; ) {
      int start = up ? first : end - size;
      int shortfall = limits.allowsShape(start, size) ? ue.shortfallRbs(start, size) : 1;
      if (shortfall == 0) {
        return size;
      }
      size += shortfall;
    }
    return 0;
  }

  private void growInRun(Candidate ue, Limits limits, int first, int end, boolean up) {
    int sufficientRbs = sufficientRbs(ue, limits, first, end, up);
    if (sufficientRbs > 0) {
      startRb = up ? first : end - sufficientRbs;
      rbs = sufficientRbs;
      suffices = true;
      return;
    }
    for (int size = Math.min(end - first, limits.widestRbs(ue)); size > 0; size--) {
      int start = up ? first : end - size;
      if (limits.allowsShape(start, size)) {
        if (rbs == 0 || ue.tbsBits(start, size) > tbsBits(ue)) {
          startRb = start;
          rbs = size;
        }
        return;
      }
    }
  }
}
