package org.nrsched.core;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Interval;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.core.nr.Riv;
import org.nrsched.core.nr.Tbs;
import org.nrsched.core.nr.Waveform;

/**
 * The one judge of grants. It works from the definitions, RB by RB, and uses neither the TBS tables
 * nor the running sums that allocators rely on. Thread-safe; costs O(UEs + RBs).
 */
public final class GrantChecker {
  private final Slot slot;
  private final Grid grid;
  private final Map<String, Ue> ungranted;
  private final BitSet taken = new BitSet(Bwp.MAX_RBS);

  private GrantChecker(Slot slot) {
    this.slot = slot;
    grid = slot.grid();
    ungranted = new HashMap<>(2 * slot.ues().size());
    taken.or(slot.reserved());
    slot.ues().forEach(ue -> ungranted.put(ue.id(), ue));
  }

  /** Throws an {@link IllegalGrantException} for the first grant that is not legal in the slot. */
  public static void check(Slot slot, List<Grant> grants) {
    if (grants.size() > slot.maxGrants()) {
      throw fault(
          grants.get(slot.maxGrants()), "the slot allows only " + slot.maxGrants() + " grants");
    }
    grants.forEach(new GrantChecker(slot)::check);
  }

  /**
   * Checks an allocation's grants, and also that each DCI lies on one of its UE's PDCCH candidates
   * and shares no CCE. Returns the grants.
   */
  public static List<Grant> check(Allocation allocation) {
    Slot slot = allocation.slot();
    List<Grant> grants = allocation.grants();
    check(slot, grants);
    BitSet takenCces = slot.cces() == 0 ? null : (BitSet) slot.reservedCces().clone();
    for (int i = 0; takenCces != null && i < grants.size(); i++) {
      checkDci(grants.get(i), allocation.candidate(i).ue(), allocation.firstCce(i), takenCces);
    }
    return grants;
  }

  static void checkDci(Grant grant, Ue ue, int firstCce, BitSet takenCces) {
    boolean isCandidate = false;
    for (int i = 0; i < ue.pdcchCandidateCount(); i++) {
      isCandidate |= ue.firstCce(i) == firstCce;
    }
    if (!isCandidate) {
      throw fault(grant, "its DCI at CCE " + firstCce + " is on none of the UE's candidates");
    }
    int clash = takenCces.nextSetBit(firstCce);
    if (clash >= 0 && clash < firstCce + ue.aggregationLevel()) {
      throw fault(grant, "CCE " + clash + " of its DCI is taken");
    }
    takenCces.set(firstCce, firstCce + ue.aggregationLevel());
  }

  private void check(Grant grant) {
    Ue ue = ungranted.remove(grant.ue());
    if (ue == null) {
      throw fault(grant, "the UE is not in the slot, or has a grant already");
    }
    if (!ue.isEligible()) {
      throw fault(grant, "the UE has no data, or is past its delay budget");
    }
    String bitmap = grant.rbgBitmap();
    if (bitmap == null) {
      checkType1(grant);
    } else {
      checkType0(grant, bitmap);
    }
    List<Interval> runs = grant.intervals(grid);
    take(grant, runs);
    FailedBlock block = ue.failedBlock();
    if (block != null) {
      expect(grant, "mcs", grant.mcs(), block.mcs());
      expect(grant, "rank", grant.rank(), block.rank());
      expect(grant, "tbsBits", grant.tbsBits(), block.tbsBits());
      return;
    }
    if (slot.harq() == null) {
      checkDecodable(grant, runs, ue);
    }
    checkChoice(grid, ue, grant.mcs(), grant.rank());
    expect(
        grant,
        "tbsBits",
        grant.tbsBits(),
        Tbs.bits(grid.mcsTable().mcs(grant.mcs()), grid.dataResPerRb(), grant.rbs(), grant.rank()));
  }

  /** An ideal link delivers every block, so it must not be asked for more than the CQI promises. */
  private void checkDecodable(Grant grant, List<Interval> runs, Ue ue) {
    int[] rbsPerCqi = new int[McsTable.MAX_CQI + 1];
    RbGroups subbands = grid.subbands();
    for (Interval run : runs) {
      for (int rb = run.startRb(), subband = subbands.groupOf(rb); rb < run.endRb(); subband++) {
        int end = Math.min(run.endRb(), subbands.endRb(subband));
        rbsPerCqi[ue.cqiAt(subband)] += end - rb;
        rb = end;
      }
    }
    int mcs = grid.grantMcs(grid.effectiveMcs().of(grid.mcsTable(), rbsPerCqi), ue, grant.rbs());
    if (mcs == McsTable.NO_MCS) {
      throw fault(grant, "its RBs carry no bits");
    }
    if (grant.mcs() > mcs) {
      throw fault(
          grant, "mcs is " + grant.mcs() + ", but must be at most " + mcs + " on an ideal link");
    }
  }

  static void checkChoice(Grid grid, Ue ue, int mcs, int rank) {
    if (ue.failedBlock() != null) {
      return;
    }
    int lowest = grid.isMcsFixed() ? grid.maxMcs() : 0;
    if (mcs < lowest || mcs > grid.maxMcs()) {
      throw new IllegalGrantException(
          ue.id(),
          "mcs is " + mcs + ", but must be " + (grid.isMcsFixed() ? "" : "0 to ") + grid.maxMcs());
    }
    if (rank < 1 || rank > ue.rank()) {
      throw new IllegalGrantException(
          ue.id(),
          "rank is " + rank + ", but must be " + (ue.rank() == 1 ? "" : "1 to ") + ue.rank());
    }
  }

  static void checkInside(Grid grid, String ueId, int startRb, int rbs) {
    if (startRb < 0 || rbs < 1 || rbs > grid.bwp().rbs() - startRb) {
      throw new IllegalGrantException(
          ueId, rbs + " RBs from RB " + startRb + " are not inside the BWP of " + grid.bwp().rbs());
    }
  }

  private void checkType1(Grant grant) {
    checkInside(grid, grant.ue(), grant.startRb(), grant.rbs());
    RbGroups granules = grid.granules();
    if (!granules.isBoundary(grant.startRb())
        || !granules.isBoundary(grant.startRb() + grant.rbs())) {
      throw fault(grant, "it is not made of whole groups of " + granules.nominalRbs() + " RBs");
    }
    if (!grid.waveform().allowsSize(grant.rbs())) {
      throw fault(grant, "DFT-s-OFDM needs 2^a*3^b*5^c RBs, not " + grant.rbs());
    }
    expect(grant, "riv", grant.riv(), Riv.encode(granules, grant.startRb(), grant.rbs()));
  }

  private void checkType0(Grant grant, String bitmap) {
    if (grid.waveform() != Waveform.CP_OFDM) {
      throw fault(grant, "DFT-s-OFDM allows no type-0 grant");
    }
    if (bitmap.length() != grid.rbgs().count() || bitmap.indexOf('1') < 0 || !isBinary(bitmap)) {
      throw fault(
          grant, "rbgBitmap must be " + grid.rbgs().count() + " digits 0 or 1, and not all 0");
    }
  }

  private void take(Grant grant, List<Interval> runs) {
    int rbs = 0;
    for (Interval run : runs) {
      int clash = taken.nextSetBit(run.startRb());
      if (clash >= 0 && clash < run.endRb()) {
        throw fault(
            grant, "RB " + clash + (slot.isReserved(clash) ? " is reserved" : " is granted twice"));
      }
      taken.set(run.startRb(), run.endRb());
      rbs += run.rbs();
    }
    expect(grant, "rbs", grant.rbs(), rbs);
  }

  private static boolean isBinary(String digits) {
    for (int i = 0; i < digits.length(); i++) {
      if (digits.charAt(i) != '0' && digits.charAt(i) != '1') {
        return false;
      }
    }
    return true;
  }

  private static void expect(Grant grant, String field, int actual, int expected) {
    if (actual != expected) {
      throw fault(grant, field + " is " + actual + ", but must be " + expected);
    }
  }

  private static IllegalGrantException fault(Grant grant, String cause) {
    return new IllegalGrantException(grant.ue(), cause);
  }
}
