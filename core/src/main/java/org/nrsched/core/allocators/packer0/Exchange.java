package org.nrsched.core.allocators.packer0;

import static org.nrsched.core.allocators.packer0.Holding.NONE;

import java.util.Arrays;
import org.nrsched.core.Allocation;
import org.nrsched.core.allocators.Pool;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.RbGroups;

/** A local search, in which UEs take turns to trade RBGs for as long as the sum of values rises. */
@SuppressWarnings("NullAway.Init") // open() comes first.
final class Exchange {
  private static final int IDLE = -1;

  private final Valuation valuation = new Valuation();
  private final Pool<Holding> holdings = new Pool<>(() -> new Holding(valuation));
  private final int[] freeRbgs = new int[Bwp.MAX_RBS];
  private final int[] owners = new int[Bwp.MAX_RBS];
  private final int[] movedAt = new int[Bwp.MAX_RBS];
  private final double[] losses = new double[Bwp.MAX_RBS];
  private final int[] lossesAt = new int[Bwp.MAX_RBS];
  private final int[] own = new int[Bwp.MAX_RBS];
  private final long[] ownQualities = new long[Bwp.MAX_RBS];
  private RbGroups groups;
  private int freeCount;
  private int ueCount;
  private int grantsLeft;
  private int clock;
  private int steps;
  private double rbPrice;
  private double bonus;
  private double leastGain;

  /** Starts from the grants of an allocation, and takes them back. */
  void open(Allocation allocation, double newRbPrice, double newBonus) {
    rbPrice = newRbPrice;
    bonus = newBonus;
    leastGain = 1e-6 * rbPrice;
    groups = allocation.limits().units();
    ueCount = allocation.candidates().size();
    steps = 0;
    clock = 0;
    for (int ue = 0; ue < ueCount; ue++) {
      holdings.get(ue).reset(allocation.candidates().get(ue));
    }
    Arrays.fill(owners, 0, groups.count(), IDLE);
    Arrays.fill(lossesAt, 0, groups.count(), -1);
    grantsLeft = allocation.slot().maxGrants();
    for (int grant = 0; grant < allocation.grantCount(); grant++) {
      int endRbg = groups.groupOf(allocation.startRb(grant) + allocation.rbs(grant));
      for (int rbg = groups.groupOf(allocation.startRb(grant)); rbg < endRbg; rbg++) {
        move(rbg, allocation.candidate(grant).index());
      }
    }
    allocation.clear();
    freeCount = 0;
    for (int rbg = 0; rbg < groups.count(); rbg++) {
      if (allocation.limits().isFree(groups.startRb(rbg))) {
        freeRbgs[freeCount++] = rbg;
      }
    }
  }

  int steps() {
    return steps;
  }

  int ueCount() {
    return ueCount;
  }

  Holding holding(int ue) {
    return holdings.get(ue);
  }

  /** Values all holdings anew, and returns their sum. At a softness of 0 that is exact. */
  double revalue(double softness) {
    valuation.set(softness, rbPrice, bonus);
    clock++;
    double sum = 0;
    for (int ue = 0; ue < ueCount; ue++) {
      Holding holding = holdings.get(ue);
      holding.revalue();
      holding.changedAt = clock;
      holding.turnAt = 0;
      sum += holding.value;
    }
    Arrays.fill(movedAt, 0, groups.count(), clock);
    return sum;
  }

  /** Trades until no trade gains, or until the steps of this slot reach a limit. */
  void settle(int maxSteps) {
    for (int before = -1; before != clock; ) {
      before = clock;
      for (int ue = 0; ue < ueCount && steps < maxSteps; ue++) {
        turn(ue);
      }
    }
  }

  /**
   * A UE looks at each RBG, unless neither it nor the RBG's owner has changed since it last did.
   */
  private void turn(int ue) {
    Holding taker = holdings.get(ue);
    int since = taker.turnAt;
    taker.turnAt = clock;
    if (taker.isEmpty() && grantsLeft == 0) {
      replaceAnother(ue, since);
      return;
    }
    int ownCount = listOwn(taker);
    for (int i = 0; i < freeCount; i++) {
      int rbg = freeRbgs[i];
      int owner = owners[rbg];
      int changedAt = owner == IDLE ? movedAt[rbg] : holdings.get(owner).changedAt;
      if ((changedAt > since || taker.changedAt > since) && trade(ue, rbg, ownCount)) {
        ownCount = listOwn(taker);
      }
    }
  }

  private int listOwn(Holding taker) {
    int count = 0;
    for (int rbg = taker.rbgs.nextSetBit(0); rbg >= 0; rbg = taker.rbgs.nextSetBit(rbg + 1)) {
      ownQualities[count] = taker.quality(rbg);
      own[count++] = rbg;
    }
    return count;
  }

  /** Makes the best trade of one RBG, if it gains: to drop it, to take it, or to swap for it. */
  private boolean trade(int ue, int rbg, int ownCount) {
    Holding taker = holdings.get(ue);
    int owner = owners[rbg];
    double loss = loss(rbg);
    if (owner == ue) {
      return loss < -leastGain && commit(rbg, IDLE, NONE);
    }
    double bestGain = leastGain;
    int given = NONE;
    if (taker.ceiling() - taker.value > loss && (grantsLeft > 0 || !taker.isEmpty())) {
      steps++;
      bestGain = Math.max(bestGain, taker.valueAfter(rbg, NONE) - taker.value - loss);
    }
    long quality = ownCount == 0 ? 0 : taker.quality(rbg);
    for (int i = 0; i < ownCount; i++) {
      // A swap that gains is better for one of the two UEs, and is found on that one's turn.
      if (ownQualities[i] < quality || groups.rbs(own[i]) != groups.rbs(rbg)) {
        steps++;
        double gain = taker.valueAfter(rbg, own[i]) - taker.value;
        if (gain > 0 && owner != IDLE) {
          steps++;
          gain += holdings.get(owner).valueAfter(own[i], rbg) - holdings.get(owner).value;
        }
        if (gain > bestGain) {
          bestGain = gain;
          given = own[i];
        }
      }
    }
    return bestGain > leastGain && commit(rbg, ue, given);
  }

  /** A UE for which no grant is left takes all the RBGs of another, if it values them more. */
  private void replaceAnother(int ue, int since) {
    Holding taker = holdings.get(ue);
    int replaced = NONE;
    double bestGain = leastGain;
    for (int other = 0; other < ueCount; other++) {
      Holding holder = holdings.get(other);
      if (!holder.isEmpty() && holder.changedAt > since && taker.ceiling() > holder.value) {
        toggleAll(taker, holder);
        double gain = taker.valueAfter(NONE, NONE) - holder.value;
        toggleAll(taker, holder);
        if (gain > bestGain) {
          bestGain = gain;
          replaced = other;
        }
      }
    }
    if (replaced != NONE) {
      Holding holder = holdings.get(replaced);
      while (!holder.isEmpty()) {
        commit(holder.rbgs.nextSetBit(0), ue, NONE);
      }
    }
  }

  private void toggleAll(Holding taker, Holding holder) {
    for (int rbg = holder.rbgs.nextSetBit(0); rbg >= 0; rbg = holder.rbgs.nextSetBit(rbg + 1)) {
      steps++;
      taker.toggle(rbg);
    }
  }

  /** Returns what an RBG's owner would lose without it. */
  private double loss(int rbg) {
    if (owners[rbg] == IDLE) {
      return 0;
    }
    Holding owner = holdings.get(owners[rbg]);
    if (lossesAt[rbg] != owner.changedAt) {
      steps++;
      lossesAt[rbg] = owner.changedAt;
      losses[rbg] = owner.value - owner.valueAfter(NONE, rbg);
    }
    return losses[rbg];
  }

  /** Gives an RBG to a UE, and the RBG {@code given}, if any, to the first one's owner. */
  private boolean commit(int rbg, int ue, int given) {
    int owner = owners[rbg];
    clock++;
    move(rbg, ue);
    if (given != NONE) {
      move(given, owner);
    }
    changed(ue);
    changed(owner);
    return true;
  }

  private void changed(int ue) {
    if (ue != IDLE) {
      holdings.get(ue).revalue();
      holdings.get(ue).changedAt = clock;
    }
  }

  private void move(int rbg, int ue) {
    toggle(owners[rbg], rbg);
    toggle(ue, rbg);
    owners[rbg] = ue;
    movedAt[rbg] = clock;
  }

  private void toggle(int ue, int rbg) {
    if (ue != IDLE) {
      Holding holding = holdings.get(ue);
      grantsLeft -= holding.isEmpty() ? 1 : 0;
      holding.toggle(rbg);
      grantsLeft += holding.isEmpty() ? 1 : 0;
    }
  }
}
