package org.nrsched.core;

import java.util.Arrays;
import java.util.BitSet;
import org.nrsched.core.control.CceMap;
import org.nrsched.core.control.SearchSpace;

/** The DCIs of one allocation, by candidate. A candidate has at most one. */
final class HeldDcis {
  private final CceMap map = new CceMap(CceMap.USUAL_MOVE_DEPTH);
  private final int[] reordered = new int[SearchSpace.MAX_CANDIDATES];

  /** By candidate, the DCI's number in the map. */
  private int[] dciOf = new int[0];

  private boolean isOn;

  void reset(Slot slot) {
    isOn = slot.cces() > 0;
    if (!isOn) {
      return;
    }
    map.reset(slot.cces());
    BitSet reserved = slot.reservedCces();
    for (int cce = reserved.nextSetBit(0); cce >= 0; cce = reserved.nextSetBit(cce + 1)) {
      map.reserve(cce);
    }
    int ues = slot.ues().size();
    dciOf = dciOf.length < ues ? new int[2 * ues] : dciOf;
    Arrays.fill(dciOf, 0, ues, CceMap.NONE);
  }

  int freeCces() {
    return isOn ? map.freeCces() : Integer.MAX_VALUE;
  }

  boolean canHold(Candidate candidate) {
    Ue ue = candidate.ue();
    return !isOn
        || isHeld(candidate)
        || map.canAdd(ue.aggregationLevel(), ue.firstCces(), ue.pdcchCandidateCount());
  }

  boolean hold(Candidate candidate) {
    return !isOn || isHeld(candidate) || add(candidate, candidate.ue().firstCces());
  }

  /** The map takes the first free candidate, so the wanted one goes to the front. */
  boolean hold(Candidate candidate, int firstCce) {
    if (!isOn || isHeld(candidate)) {
      return true;
    }
    Ue ue = candidate.ue();
    for (int i = 0; i < ue.pdcchCandidateCount(); i++) {
      reordered[i] = ue.firstCce(i);
      if (reordered[i] == firstCce) {
        reordered[i] = reordered[0];
        reordered[0] = firstCce;
      }
    }
    return add(candidate, reordered);
  }

  void release(Candidate candidate) {
    if (isHeld(candidate)) {
      map.remove(dciOf[candidate.index()]);
      dciOf[candidate.index()] = CceMap.NONE;
    }
  }

  int firstCce(Candidate candidate) {
    return isHeld(candidate) ? map.firstCce(dciOf[candidate.index()]) : CceMap.NONE;
  }

  private boolean isHeld(Candidate candidate) {
    return isOn && dciOf[candidate.index()] != CceMap.NONE;
  }

  private boolean add(Candidate candidate, int[] firstCces) {
    Ue ue = candidate.ue();
    dciOf[candidate.index()] = map.add(ue.aggregationLevel(), firstCces, ue.pdcchCandidateCount());
    return isHeld(candidate);
  }
}
