package org.nrsched.optimal;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.nrsched.core.Allocation;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;

/** Decides by brute force whether some UEs can all have a DCI. */
final class ControlChannel {
  private ControlChannel() {}

  static boolean fits(Allocation allocation, BitSet ues) {
    Slot slot = allocation.slot();
    if (slot.cces() == 0 || ues.cardinality() > slot.maxGrants()) {
      return ues.cardinality() <= slot.maxGrants();
    }
    BitSet reserved = new BitSet();
    IntStream.range(0, slot.cces()).filter(slot::isCceReserved).forEach(reserved::set);
    return fits(allocation, ues, ues.nextSetBit(0), reserved);
  }

  private static boolean fits(Allocation allocation, BitSet ues, int index, BitSet taken) {
    if (index < 0) {
      return true;
    }
    Ue ue = allocation.candidates().get(index).ue();
    for (int i = 0; i < ue.pdcchCandidateCount(); i++) {
      BitSet cces = new BitSet();
      cces.set(ue.firstCce(i), ue.firstCce(i) + ue.aggregationLevel());
      if (!cces.intersects(taken)) {
        cces.or(taken);
        if (fits(allocation, ues, ues.nextSetBit(index + 1), cces)) {
          return true;
        }
      }
    }
    return false;
  }
}
