package org.nrsched.core.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The DCIs in one slot's CORESET, each on one of its candidates. To make room for a new DCI,
 * earlier ones may move to other candidates of their own. The search is bounded, so it may miss a
 * placement that exists. Once warm it allocates nothing; not thread-safe.
 */
public final class CceMap {
  public static final int NONE = -1;

  /** A new DCI may displace others, and each of those may displace others in turn. */
  public static final int USUAL_MOVE_DEPTH = 2;

  private static final int WORDS = (Coreset.MAX_CCES + Long.SIZE - 1) / Long.SIZE;

  private static final class Dci {
    final int[] candidates = new int[SearchSpace.MAX_CANDIDATES];
    int candidateCount;
    int level;
    int firstCce;
  }

  private final int moveDepth;
  private final List<Dci> dcis = new ArrayList<>();

  /** A candidate starts at a multiple of its level, so it lies within one word of these. */
  private final long[] taken = new long[WORDS];

  /** The CCEs that are reserved, or that the search under way must not disturb again. */
  private final long[] fixed = new long[WORDS];

  private final int[] ownerOfCce = new int[Coreset.MAX_CCES];

  /** The search's moves, for undoing them: pairs of a DCI and where it was before. */
  private int[] journal = new int[64];

  private int journalSize;
  private int count;
  private int freeCces;

  /** With a depth of 0, no DCI is ever moved. */
  public CceMap(int moveDepth) {
    this.moveDepth = moveDepth;
  }

  /** Empties the map, for a CORESET of so many CCEs. */
  public void reset(int cces) {
    Arrays.fill(taken, 0);
    Arrays.fill(fixed, 0);
    count = 0;
    freeCces = cces;
  }

  /** Keeps a free CCE from all DCIs. */
  public void reserve(int cce) {
    taken[cce / Long.SIZE] |= mask(cce, 1);
    fixed[cce / Long.SIZE] |= mask(cce, 1);
    freeCces--;
  }

  public int freeCces() {
    return freeCces;
  }

  public int firstCce(int dci) {
    return dcis.get(dci).firstCce;
  }

  /**
   * Adds a DCI, on the first free candidate if there is one. Returns the DCI's number, or {@link
   * #NONE} if it is blocked; then nothing has changed.
   */
  public int add(int level, int[] firstCces, int candidates) {
    return tryToAdd(level, firstCces, candidates) ? count++ : NONE;
  }

  /** Returns whether {@link #add} would succeed, and changes nothing. */
  public boolean canAdd(int level, int[] firstCces, int candidates) {
    boolean fits = tryToAdd(level, firstCces, candidates);
    undo(0);
    return fits;
  }

  /** Frees a DCI's CCEs. The other DCIs keep their numbers. */
  public void remove(int dci) {
    put(dci, NONE);
  }

  private boolean tryToAdd(int level, int[] firstCces, int candidates) {
    journalSize = 0;
    if (level > freeCces) {
      return false;
    }
    if (count == dcis.size()) {
      dcis.add(new Dci());
    }
    Dci dci = dcis.get(count);
    System.arraycopy(firstCces, 0, dci.candidates, 0, candidates);
    dci.candidateCount = candidates;
    dci.level = level;
    dci.firstCce = NONE;
    return place(count, moveDepth);
  }

  private boolean place(int index, int depth) {
    Dci dci = dcis.get(index);
    for (int m = 0; m < dci.candidateCount; m++) {
      if (isClear(taken, dci.candidates[m], dci.level)) {
        move(index, dci.candidates[m]);
        return true;
      }
    }
    for (int m = 0; m < dci.candidateCount && depth > 0; m++) {
      if (isClear(fixed, dci.candidates[m], dci.level)
          && displace(index, dci.candidates[m], depth)) {
        return true;
      }
    }
    return false;
  }

  /** Puts a DCI on a candidate, if every DCI that is in its way finds another place. */
  private boolean displace(int index, int firstCce, int depth) {
    int level = dcis.get(index).level;
    int start = journalSize;
    for (int cce = firstCce; cce < firstCce + level; cce++) {
      if (!isClear(taken, cce, 1)) {
        move(ownerOfCce[cce], NONE);
      }
    }
    int end = journalSize;
    move(index, firstCce);
    fixed[firstCce / Long.SIZE] ^= mask(firstCce, level);
    boolean allFit = true;
    for (int entry = start; entry < end && allFit; entry += 2) {
      allFit = place(journal[entry], depth - 1);
    }
    fixed[firstCce / Long.SIZE] ^= mask(firstCce, level);
    if (!allFit) {
      undo(start);
    }
    return allFit;
  }

  private void move(int index, int firstCce) {
    if (journalSize == journal.length) {
      journal = Arrays.copyOf(journal, 2 * journalSize);
    }
    journal[journalSize++] = index;
    journal[journalSize++] = dcis.get(index).firstCce;
    put(index, firstCce);
  }

  private void undo(int keptSize) {
    for (; journalSize > keptSize; journalSize -= 2) {
      put(journal[journalSize - 2], journal[journalSize - 1]);
    }
  }

  private void put(int index, int firstCce) {
    Dci dci = dcis.get(index);
    if (dci.firstCce != NONE) {
      taken[dci.firstCce / Long.SIZE] &= ~mask(dci.firstCce, dci.level);
      freeCces += dci.level;
    }
    dci.firstCce = firstCce;
    if (firstCce != NONE) {
      taken[firstCce / Long.SIZE] |= mask(firstCce, dci.level);
      Arrays.fill(ownerOfCce, firstCce, firstCce + dci.level, index);
      freeCces -= dci.level;
    }
  }

  private static boolean isClear(long[] cces, int firstCce, int level) {
    return (cces[firstCce / Long.SIZE] & mask(firstCce, level)) == 0;
  }

  private static long mask(int firstCce, int level) {
    return ((1L << level) - 1) << (firstCce % Long.SIZE);
  }
}
