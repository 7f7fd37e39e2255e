package org.nrsched.core;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.nr.Interval;
import org.nrsched.core.nr.Riv;

/**
 * RBs given to one UE, and how it uses them.
 *
 * @param ue the UE's id
 * @param startRb the first RB, counted from the BWP's start
 * @param rbs the number of RBs
 * @param riv the resource indication value of a type-1 grant; -1 for type 0
 * @param rbgBitmap the RBGs of a type-0 grant as "0110…", RBG 0 first; null for type 1
 * @param mcs the index in the grid's MCS table
 * @param rank the number of layers
 * @param tbsBits the transport block size
 */
public record Grant(
    String ue,
    int startRb,
    int rbs,
    int riv,
    @Nullable String rbgBitmap,
    int mcs,
    int rank,
    int tbsBits) {
  /** Returns the granted RBs as runs of adjacent ones, from low to high. */
  public List<Interval> intervals(Grid grid) {
    if (rbgBitmap == null) {
      return List.of(new Interval(startRb, rbs));
    }
    List<Interval> runs = new ArrayList<>();
    for (int first = rbgBitmap.indexOf('1'); first >= 0; ) {
      int zero = rbgBitmap.indexOf('0', first);
      int end = zero < 0 ? rbgBitmap.length() : zero;
      int start = grid.rbgs().startRb(first);
      runs.add(new Interval(start, grid.rbgs().startRb(end) - start));
      first = rbgBitmap.indexOf('1', end);
    }
    return runs;
  }

  /** Returns the width of the DCI's frequency-domain field for this grant. */
  public int frequencyFieldBits(Grid grid) {
    return rbgBitmap == null ? Riv.fieldBits(grid.granules().count()) : rbgBitmap.length();
  }
}
