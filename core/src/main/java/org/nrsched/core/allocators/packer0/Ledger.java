package org.nrsched.core.allocators.packer0;

import static org.nrsched.core.allocators.packer0.Holding.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;
import org.nrsched.core.Limits;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.RbGroups;

/**
 * Who holds which RBG. A UE has a grant and a DCI for as long as it holds any. A clock counts the
 * changes, so that a search can skip what it has seen.
 */
@SuppressWarnings("NullAway.Init") // open() comes first.
final class Ledger {
  /** The owner of an RBG that nobody holds. */
  static final int IDLE = -1;

  final Valuation valuation = new Valuation();
  private Holding[] holdings = new Holding[0];
  private final int[] owners = new int[Bwp.MAX_RBS];
  private final int[] changedAt = new int[Bwp.MAX_RBS];
  private Limits limits;
  private int ueCount;
  private int grantsLeft;
  private int clock;
  private int vacatedAt;

  /** Starts from the contiguous grants of an allocation, whose limits go on holding the DCIs. */
  void open(Allocation allocation) {
    limits = allocation.limits();
    RbGroups groups = limits.units();
    ueCount = allocation.candidates().size();
    clock = 0;
    vacatedAt = 0;
    if (holdings.length < ueCount) {
      Holding[] old = holdings;
      holdings = new Holding[ueCount];
      Arrays.setAll(holdings, ue -> ue < old.length ? old[ue] : new Holding(valuation));
    }
    for (int ue = 0; ue < ueCount; ue++) {
      holdings[ue].reset(allocation.candidates().get(ue));
    }
    Arrays.fill(owners, 0, groups.count(), IDLE);
    for (int grant = 0; grant < allocation.grantCount(); grant++) {
      int ue = allocation.candidate(grant).index();
      int endRbg = groups.groupOf(allocation.startRb(grant) + allocation.rbs(grant));
      for (int rbg = groups.groupOf(allocation.startRb(grant)); rbg < endRbg; rbg++) {
        move(rbg, ue);
      }
    }
  }

  /** Takes all RBGs back, once the allocation has no grants. The DCIs stay. */
  void clear() {
    grantsLeft = limits.grantsLeft();
    for (int rbg = 0; rbg < limits.units().count(); rbg++) {
      move(rbg, IDLE);
    }
  }

  /** Gives idle RBGs to a UE that holds a DCI and nothing else. {@link #revalue} must follow. */
  void give(int ue, BitSet rbgs) {
    grantsLeft--;
    for (int rbg = rbgs.nextSetBit(0); rbg >= 0; rbg = rbgs.nextSetBit(rbg + 1)) {
      move(rbg, ue);
    }
  }

  Limits limits() {
    return limits;
  }

  int ueCount() {
    return ueCount;
  }

  Holding holding(int ue) {
    return holdings[ue];
  }

  int owner(int rbg) {
    return owners[rbg];
  }

  int clock() {
    return clock;
  }

  /** Returns when an RBG's owner last changed, or when the RBG fell idle. */
  int changedAt(int rbg) {
    return changedAt[rbg];
  }

  /** Returns when a UE last gave up its grant. */
  int vacatedAt() {
    return vacatedAt;
  }

  /** Values all holdings anew, and returns their sum. */
  double revalue(double softness) {
    valuation.soften(softness);
    clock++;
    double sum = 0;
    for (int ue = 0; ue < ueCount; ue++) {
      changed(ue);
      holdings[ue].turnAt = 0;
      sum += holdings[ue].value;
    }
    Arrays.fill(changedAt, 0, limits.units().count(), clock);
    return sum;
  }

  /** Returns the sum of the values at a softness of 0, with each TBS worked out in full. */
  double confirm() {
    double sum = 0;
    for (int ue = 0; ue < ueCount; ue++) {
      holdings[ue].confirm();
      sum += holdings[ue].value;
    }
    return sum;
  }

  /** Returns whether a grant and a DCI are left for a UE that holds nothing. */
  boolean admits(Candidate ue) {
    return grantsLeft > 0 && limits.hasDci(ue);
  }

  /** Returns whether a UE's DCI would fit if another UE had none. */
  boolean admitsInPlaceOf(Candidate ue, Candidate other) {
    int firstCce = limits.firstCce(other);
    limits.releaseDci(other);
    boolean fits = limits.hasDci(ue);
    limits.holdDci(other, firstCce);
    return fits;
  }

  /**
   * Gives an RBG to a UE that is admitted, or to {@link #IDLE}. In return its owner gets the RBG
   * {@code given}, unless that is {@link Holding#NONE}.
   */
  void trade(int rbg, int ue, int given) {
    int owner = owners[rbg];
    clock++;
    if (ue != IDLE && holdings[ue].isEmpty()) {
      grantsLeft--;
      limits.holdDci(holdings[ue].ue);
    }
    move(rbg, ue);
    if (given != NONE) {
      move(given, owner);
    }
    if (owner != IDLE && holdings[owner].isEmpty()) {
      grantsLeft++;
      vacatedAt = clock;
      limits.releaseDci(holdings[owner].ue);
    }
    changed(ue);
    changed(owner);
  }

  /** Gives all the RBGs of one UE to another, which is admitted in its place. */
  void replace(int owner, int ue) {
    Holding holder = holdings[owner];
    vacatedAt = ++clock;
    limits.releaseDci(holder.ue);
    limits.holdDci(holdings[ue].ue);
    while (!holder.isEmpty()) {
      move(holder.rbgs.nextSetBit(0), ue);
    }
    changed(ue);
    changed(owner);
  }

  private void changed(int ue) {
    if (ue != IDLE) {
      holdings[ue].revalue();
      holdings[ue].changedAt = clock;
      BitSet rbgs = holdings[ue].rbgs;
      for (int rbg = rbgs.nextSetBit(0); rbg >= 0; rbg = rbgs.nextSetBit(rbg + 1)) {
        changedAt[rbg] = clock;
      }
    }
  }

  private void move(int rbg, int ue) {
    if (owners[rbg] != IDLE) {
      holdings[owners[rbg]].toggle(rbg);
    }
    if (ue != IDLE) {
      holdings[ue].toggle(rbg);
    }
    owners[rbg] = ue;
    changedAt[rbg] = clock;
  }
}
