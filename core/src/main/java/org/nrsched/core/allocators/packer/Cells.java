package org.nrsched.core.allocators.packer;

import org.nrsched.core.Grid;
import org.nrsched.core.Limits;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.RbGroups;

/** The free RBs cut into cells: a grid coarse enough to search many times within a slot. */
@SuppressWarnings("NullAway.Init") // reset() comes first.
final class Cells {
  private static final int MAX_CELLS = 70;

  private final int[] startRbs = new int[Bwp.MAX_RBS];
  private final int[] endRbs = new int[Bwp.MAX_RBS];
  private final int[] runStarts = new int[Bwp.MAX_RBS];
  private final int[] subbandOfCell = new int[Bwp.MAX_RBS];
  private RbGroups subbands;
  private int count;

  void reset(Limits limits, Grid grid, int ueCount) {
    subbands = grid.subbands();
    int cellRbs = limits.units().nominalRbs();
    // A grant wastes half a cell on average; that may come to a fifth of the band.
    while (limits.freeRbs() > MAX_CELLS * cellRbs && 5 * ueCount * cellRbs <= limits.freeRbs()) {
      cellRbs *= 2;
    }
    count = 0;
    for (int rb = limits.nextFree(0); rb >= 0; rb = limits.nextFree(rb)) {
      for (int runStart = count, runEnd = limits.runEnd(rb); rb < runEnd; count++) {
        startRbs[count] = rb;
        rb = Math.min(runEnd, rb + cellRbs - (grid.bwp().startRb() + rb) % cellRbs);
        endRbs[count] = rb;
        runStarts[count] = runStart;
        subbandOfCell[count] = subbands.groupOf(startRbs[count]);
      }
    }
  }

  int count() {
    return count;
  }

  int startRb(int cell) {
    return startRbs[cell];
  }

  int endRb(int cell) {
    return endRbs[cell];
  }

  int rbs(int cell) {
    return endRbs[cell] - startRbs[cell];
  }

  /** Returns the sum over a cell's RBs of a value for each subband. */
  int sum(int cell, int[] valueOfSubband) {
    int subband = subbandOfCell[cell];
    int sum = rbs(cell) * valueOfSubband[subband];
    for (int rb = subbands.endRb(subband); rb < endRbs[cell]; rb = subbands.endRb(subband)) {
      subband++;
      sum += (endRbs[cell] - rb) * (valueOfSubband[subband] - valueOfSubband[subband - 1]);
    }
    return sum;
  }

  /** Returns the first cell of the free run that holds this one. */
  int runStart(int cell) {
    return runStarts[cell];
  }
}
