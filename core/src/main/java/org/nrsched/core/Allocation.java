package org.nrsched.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Check;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.core.nr.Riv;

/**
 * One slot being scheduled, and then its result. An allocator reads the {@link #candidates()}, asks
 * the {@link #limits()} and calls {@link #grant}; a caller reads the {@link #grants()}.
 */
@SuppressWarnings("NullAway.Init") // reset() comes first.
public final class Allocation {
  /**
   * What an exact solver knows about the best value of its objective.
   *
   * @param upperBound no allocation scores more
   * @param proven whether this allocation is known to be the best
   */
  public record Bound(double upperBound, boolean proven) {}

  private final Operations operations = new Operations();
  private final Limits limits = new Limits();
  private final List<MutableGrant> entryPool = new ArrayList<>();
  private final List<MutableGrant> entries = new ArrayList<>();
  private final List<Candidate> candidatePool = new ArrayList<>();
  private final List<Candidate> candidates = new ArrayList<>();
  private final List<Candidate> candidatesView = Collections.unmodifiableList(candidates);

  private final BitSet granted = new BitSet();
  private Slot slot;
  private boolean contiguous;
  private @Nullable Explanation explanation;
  private @Nullable Bound bound;
  private @Nullable Allocation retransmissions;

  Allocation() {}

  void reset(
      Slot newSlot, Metric metric, boolean isContiguous, @Nullable Explanation newExplanation) {
    slot = newSlot;
    contiguous = isContiguous;
    explanation = newExplanation;
    retransmissions = null;
    operations.clear();
    candidates.clear();
    List<Ue> ues = slot.ues();
    for (int i = 0; i < ues.size(); i++) {
      Ue ue = ues.get(i);
      if (ue.isEligible()) {
        slot.checkFits(ue);
        if (candidatePool.size() == candidates.size()) {
          candidatePool.add(new Candidate(candidates.size(), operations));
        }
        Candidate candidate = candidatePool.get(candidates.size());
        candidate.reset(slot.grid(), ue, metric);
        candidates.add(candidate);
      }
    }
    clear();
  }

  /**
   * Returns the slot as the allocator sees it: with HARQ or flows, a copy with the eligible UEs
   * after link adaptation.
   */
  public Slot slot() {
    return slot;
  }

  /** Returns the eligible UEs, in the slot's order. */
  public List<Candidate> candidates() {
    return candidatesView;
  }

  /** Returns what may still be granted. */
  public Limits limits() {
    return limits;
  }

  /**
   * Returns the retransmissions that were placed before the allocator was asked, or null if there
   * were none. Their RBs and grants are taken out of {@link #slot()}.
   */
  public @Nullable Allocation retransmissions() {
    return retransmissions;
  }

  void retransmissions(Allocation placed) {
    retransmissions = placed;
  }

  /** Returns where to record each round, or null if nobody asked. */
  public @Nullable Explanation explanation() {
    return explanation;
  }

  /**
   * Grants an interval, with the MCS and TBS that follow from it. {@link GrantChecker} judges
   * whether that was legal.
   *
   * @return false if the TBS is 0 or the UE {@linkplain Limits#hasDci is blocked}: then nothing is
   *     granted, and the RBs stay free
   */
  public boolean grant(Candidate candidate, int startRb, int rbs) {
    GrantChecker.checkInside(slot.grid(), candidate.ue().id(), startRb, rbs);
    int mcs = candidate.mcs(startRb, rbs);
    if (mcs == McsTable.NO_MCS || !limits.holdDci(candidate)) {
      return false;
    }
    add(candidate, startRb, rbs, mcs);
    return true;
  }

  /**
   * Grants an interval with an MCS and a rank of the allocator's own choice. The rank is at most
   * the UE's. On an ideal link, the MCS is at most {@link Candidate#mcs}. A UE that {@linkplain
   * Limits#hasDci is blocked} gets nothing.
   */
  public void grant(Candidate candidate, int startRb, int rbs, int mcs, int rank) {
    GrantChecker.checkInside(slot.grid(), candidate.ue().id(), startRb, rbs);
    GrantChecker.checkChoice(slot.grid(), candidate.ue(), mcs, rank);
    if (limits.holdDci(candidate)) {
      add(candidate, startRb, rbs, mcs).choose(rank);
    }
  }

  /** Grants RBGs as type 0, and is otherwise like {@link #grant(Candidate, int, int)}. */
  public boolean grantRbgs(Candidate candidate, BitSet rbgs) {
    int mcs = candidate.mcs(checked(candidate, rbgs), candidate.rbs(rbgs));
    if (mcs == McsTable.NO_MCS || !limits.holdDci(candidate)) {
      return false;
    }
    add(candidate, rbgs, mcs);
    return true;
  }

  /** Grants RBGs with an MCS and a rank of the allocator's own choice. */
  public void grantRbgs(Candidate candidate, BitSet rbgs, int mcs, int rank) {
    GrantChecker.checkChoice(slot.grid(), candidate.ue(), mcs, rank);
    checked(candidate, rbgs);
    if (limits.holdDci(candidate)) {
      add(candidate, rbgs, mcs).choose(rank);
    }
  }

  /**
   * Lowers a grant's MCS, unless the allocator chose it, the grid fixes it or it is a failed
   * block's.
   */
  public void lowerMcs(int grant, int mcs) {
    MutableGrant entry = entries.get(grant);
    Check.range("the lowered MCS", mcs, 0, entry.mcs);
    if (!entry.chosen && !slot.grid().isMcsFixed() && entry.candidate.ue().failedBlock() == null) {
      entry.mcs = mcs;
    }
  }

  /** Takes back every grant, for an allocator that tries more than one answer. */
  public void clear() {
    entries.clear();
    bound = null;
    limits.reset(slot, contiguous);
  }

  /** Returns the number of grants. With the methods that take an index, it allocates nothing. */
  public int grantCount() {
    return entries.size();
  }

  /** Returns the UE of a grant. Grants are numbered in the order in which they were made. */
  public Candidate candidate(int grant) {
    return entries.get(grant).candidate;
  }

  /** Returns a grant's first RB. */
  public int startRb(int grant) {
    return entries.get(grant).startRb;
  }

  /** Returns a grant's number of RBs. */
  public int rbs(int grant) {
    return entries.get(grant).rbs;
  }

  /**
   * Returns the first CCE of a grant's DCI, or -1 where a DCI is free. Later grants may move it.
   */
  public int firstCce(int grant) {
    return limits.dcis.firstCce(candidate(grant));
  }

  /** Returns a grant's MCS. */
  public int mcs(int grant) {
    return entries.get(grant).mcs;
  }

  /** Returns a grant's rank. */
  public int rank(int grant) {
    return entries.get(grant).rank;
  }

  /** Returns whether a grant has an RB. */
  public boolean covers(int grant, int rb) {
    MutableGrant entry = entries.get(grant);
    return entry.rbgs.isEmpty()
        ? rb >= entry.startRb && rb < entry.startRb + entry.rbs
        : entry.rbgs.get(slot.grid().rbgs().groupOf(rb));
  }

  /** Returns a grant's TBS. */
  public int tbsBits(int grant) {
    FailedBlock block = candidate(grant).ue().failedBlock();
    return block == null
        ? slot.grid().tbsBits(mcs(grant), rbs(grant), rank(grant))
        : block.tbsBits();
  }

  /** Returns the grants, in order, as new immutable values. */
  public List<Grant> grants() {
    List<Grant> grants = new ArrayList<>(entries.size());
    for (int i = 0; i < entries.size(); i++) {
      MutableGrant entry = entries.get(i);
      Ue ue = entry.candidate.ue();
      String bitmap = entry.bitmap(slot.grid().rbgs());
      int riv = bitmap == null ? Riv.encode(slot.grid().granules(), entry.startRb, entry.rbs) : -1;
      grants.add(
          new Grant(
              ue.id(), entry.startRb, entry.rbs, riv, bitmap, entry.mcs, entry.rank, tbsBits(i)));
    }
    return grants;
  }

  /** Returns Σ w·min(L, TBS) over the grants: what is really carried. */
  public double served() {
    double sum = 0;
    for (int i = 0; i < entries.size(); i++) {
      sum += candidate(i).weight() * Math.min(candidate(i).ue().payloadBits(), tbsBits(i));
    }
    return sum;
  }

  /** Returns Σμ over the granted RBs, which also counts bits that a UE does not have. */
  public double p1() {
    double sum = 0;
    for (int i = 0; i < entries.size(); i++) {
      sum += candidate(i).weight() * entries.get(i).rbBits(slot.grid().rbgs());
    }
    return sum;
  }

  /** Returns what the allocator has shown about the optimum, if anything. */
  public Optional<Bound> bound() {
    return Optional.ofNullable(bound);
  }

  /** Records what the allocator has shown about the optimum. */
  public void bound(Bound value) {
    bound = value;
  }

  /** Returns the calculations made so far. */
  public Operations operations() {
    return operations;
  }

  /** Frees the DCIs that were held for UEs that got no grant. */
  void releaseUnusedDcis() {
    if (slot.cces() == 0) {
      return;
    }
    granted.clear();
    for (int i = 0; i < entries.size(); i++) {
      granted.set(candidate(i).index());
    }
    for (int i = granted.nextClearBit(0); i < candidates.size(); i = granted.nextClearBit(i + 1)) {
      limits.dcis.release(candidates.get(i));
    }
  }

  private BitSet checked(Candidate candidate, BitSet rbgs) {
    int count = slot.grid().rbgs().count();
    if (rbgs.isEmpty() || rbgs.length() > count) {
      throw new IllegalGrantException(
          candidate.ue().id(),
          "it needs one or more of the BWP's " + count + " RBGs, and no other");
    }
    return rbgs;
  }

  private MutableGrant add(Candidate candidate, BitSet rbgs, int mcs) {
    RbGroups groups = slot.grid().rbgs();
    for (int rbg = rbgs.nextSetBit(0); rbg >= 0; rbg = rbgs.nextSetBit(rbg + 1)) {
      limits.take(groups.startRb(rbg), groups.rbs(rbg));
    }
    MutableGrant entry =
        nextEntry(candidate, groups.startRb(rbgs.nextSetBit(0)), candidate.rbs(rbgs), mcs);
    entry.rbgs.or(rbgs);
    return entry;
  }

  private MutableGrant add(Candidate candidate, int startRb, int rbs, int mcs) {
    limits.take(startRb, rbs);
    return nextEntry(candidate, startRb, rbs, mcs);
  }

  private MutableGrant nextEntry(Candidate candidate, int startRb, int rbs, int mcs) {

    if (entryPool.size() == entries.size()) {
      entryPool.add(new MutableGrant());
    }
    MutableGrant entry = entryPool.get(entries.size());
    entry.candidate = candidate;
    entry.startRb = startRb;
    entry.rbs = rbs;
    entry.mcs = mcs;
    entry.rank = candidate.ue().rank();
    entry.chosen = false;
    entry.rbgs.clear();
    entries.add(entry);
    limits.countGrant();
    return entry;
  }
}
