package org.nrsched.core.allocators.packer;

import org.nrsched.core.Grid;
import org.nrsched.core.Limits;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.RbGroups;

/** The free RBs cut into chunks: a grid coarse enough to search many times within a slot. */
@SuppressWarnings("NullAway.Init") // reset() comes first.
final class RbChunks {
  private static final int MAX_CHUNKS = 70;

  private final int[] startRbs = new int[Bwp.MAX_RBS];
  private final int[] endRbs = new int[Bwp.MAX_RBS];
  private final int[] runStarts = new int[Bwp.MAX_RBS];
  private final int[] subbandOfChunk = new int[Bwp.MAX_RBS];
  private RbGroups subbands;
  private int count;

  void reset(Limits limits, Grid grid, int ueCount) {
    subbands = grid.subbands();
    int chunkRbs = limits.units().nominalRbs();
    // A grant wastes half a chunk on average; that may come to a fifth of the band.
    while (limits.freeRbs() > MAX_CHUNKS * chunkRbs && 5 * ueCount * chunkRbs <= limits.freeRbs()) {
      chunkRbs *= 2;
    }
    count = 0;
    for (int rb = limits.nextFree(0); rb >= 0; rb = limits.nextFree(rb)) {
      for (int runStart = count, runEnd = limits.runEnd(rb); rb < runEnd; count++) {
        startRbs[count] = rb;
        rb = Math.min(runEnd, rb + chunkRbs - (grid.bwp().startRb() + rb) % chunkRbs);
        endRbs[count] = rb;
        runStarts[count] = runStart;
        subbandOfChunk[count] = subbands.groupOf(startRbs[count]);
      }
    }
  }

  int count() {
    return count;
  }

  int startRb(int chunk) {
    return startRbs[chunk];
  }

  int endRb(int chunk) {
    return endRbs[chunk];
  }

  int rbs(int chunk) {
    return endRbs[chunk] - startRbs[chunk];
  }

  /** Returns the sum over a chunk's RBs of a value for each subband. */
  int sum(int chunk, int[] valueOfSubband) {
    int subband = subbandOfChunk[chunk];
    int sum = rbs(chunk) * valueOfSubband[subband];
    for (int rb = subbands.endRb(subband); rb < endRbs[chunk]; rb = subbands.endRb(subband)) {
      subband++;
      sum += (endRbs[chunk] - rb) * (valueOfSubband[subband] - valueOfSubband[subband - 1]);
    }
    return sum;
  }

  /** Returns the first chunk of the free run that holds this one. */
  int runStart(int chunk) {
    return runStarts[chunk];
  }
}
