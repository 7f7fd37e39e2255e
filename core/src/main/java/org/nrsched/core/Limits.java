package org.nrsched.core;

import java.util.BitSet;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.core.nr.Waveform;

/**
 * Everything that restricts a grant, in the one place that allocators ask: which RBs are free,
 * which sizes exist, how many grants and CCEs are left, and how wide a UE's power reaches. It
 * follows the grants as they are made.
 */
@SuppressWarnings("NullAway.Init") // reset() comes first.
public final class Limits {
  private final BitSet free = new BitSet(Bwp.MAX_RBS);
  final HeldDcis dcis = new HeldDcis();
  private RbGroups units;
  private Waveform waveform;
  private int bwpRbs;
  private int grantsLeft;
  private boolean anySize;

  Limits() {}

  void reset(Slot slot, boolean contiguous) {
    Grid grid = slot.grid();
    units = contiguous ? grid.granules() : grid.rbgs();
    waveform = grid.waveform();
    bwpRbs = grid.bwp().rbs();
    grantsLeft = slot.maxGrants();
    dcis.reset(slot);
    anySize = units.nominalRbs() == 1 && waveform == Waveform.CP_OFDM;
    free.clear();
    free.set(0, bwpRbs);
    BitSet reserved = slot.reserved();
    for (int rb = reserved.nextSetBit(0); rb >= 0; ) {
      int endRb = units.endRb(units.groupOf(reserved.nextClearBit(rb) - 1));
      free.clear(units.startRb(units.groupOf(rb)), endRb);
      rb = reserved.nextSetBit(endRb);
    }
  }

  /**
   * Returns the allocation units: RBGs for type 0, and else single RBs or groups of the
   * granularity. A unit with a reserved RB is not free at all.
   */
  public RbGroups units() {
    return units;
  }

  /** Returns how many more grants the slot can take. */
  public int grantsLeft() {
    return grantsLeft;
  }

  /** Returns whether a grant, a CCE and an RB are left. */
  public boolean hasRoom() {
    return grantsLeft > 0 && !free.isEmpty() && dcis.freeCces() > 0;
  }

  /** Returns the CCEs that no DCI holds, or {@link Integer#MAX_VALUE} where a DCI is free. */
  public int freeCces() {
    return dcis.freeCces();
  }

  /** Returns false if a UE is blocked: the control channel has no room for its DCI now. */
  public boolean hasDci(Candidate candidate) {
    return dcis.canHold(candidate);
  }

  /**
   * Books a UE's DCI before its RBs are chosen, so that later grants cannot block it. Earlier DCIs
   * may move to make room. A grant books its DCI itself, so few allocators need this call.
   *
   * @return false if the UE is blocked; then nothing has changed
   */
  public boolean holdDci(Candidate candidate) {
    return dcis.hold(candidate);
  }

  /**
   * Books a UE's DCI as {@link #holdDci(Candidate)} does, but at {@code firstCce} if that is a free
   * PDCCH candidate of the UE. DCIs that once fitted can so be put back, in any order.
   */
  public boolean holdDci(Candidate candidate, int firstCce) {
    return dcis.hold(candidate, firstCce);
  }

  /** Returns the first CCE of a held DCI, or -1 if the UE holds none or a DCI is free. */
  public int firstCce(Candidate candidate) {
    return dcis.firstCce(candidate);
  }

  /** Frees the DCI, if any, of a UE that has no grant. */
  public void releaseDci(Candidate candidate) {
    dcis.release(candidate);
  }

  /** Returns the number of free RBs. */
  public int freeRbs() {
    return free.cardinality();
  }

  /** Returns whether an RB is in the BWP and free. */
  public boolean isFree(int rb) {
    return rb >= 0 && free.get(rb);
  }

  /** Returns the first free RB from {@code rb} up, or -1. */
  public int nextFree(int rb) {
    return free.nextSetBit(rb);
  }

  /** Returns the last free RB from {@code rb} down, or -1. */
  public int previousFree(int rb) {
    return free.previousSetBit(rb);
  }

  /** Returns the first RB of the free run that holds {@code rb}. */
  public int runStart(int rb) {
    return free.previousClearBit(rb) + 1;
  }

  /** Returns the RB after the free run that holds {@code rb}. */
  public int runEnd(int rb) {
    return free.nextClearBit(rb);
  }

  /** Returns whether an interval of the BWP has a legal position and size, free or not. */
  public boolean allowsShape(int startRb, int rbs) {
    return anySize
        || (units.isBoundary(startRb)
            && units.isBoundary(startRb + rbs)
            && waveform.allowsSize(rbs));
  }

  /** Returns about how many RBs the waveform's legal sizes lie apart, beyond one, near a size. */
  public int sizeGapRbs(int rbs) {
    return waveform == Waveform.CP_OFDM ? 0 : rbs / 8;
  }

  /** Returns whether an interval can be granted now. */
  public boolean allows(int startRb, int rbs) {
    return grantsLeft > 0
        && rbs > 0
        && isFree(startRb)
        && rbs <= runEnd(startRb) - startRb
        && allowsShape(startRb, rbs);
  }

  /**
   * Returns the size at which a greedy allocator should stop: a power-limited UE's TBS peaks there.
   * Wider grants are legal, at the lower MCS that {@link Candidate#mcs} gives.
   */
  public int widestRbs(Candidate candidate) {
    return candidate.widestRbs(units.nominalRbs());
  }

  /** Returns an upper bound on the RBs that an interval must grow to, to carry the payload. */
  public int longestGrowthRbs(Candidate candidate) {
    return anySize ? Math.min(bwpRbs, candidate.ampleRbs()) : bwpRbs;
  }

  void countGrant() {
    grantsLeft--;
  }

  void take(int startRb, int rbs) {
    free.clear(startRb, startRb + rbs);
  }
}
