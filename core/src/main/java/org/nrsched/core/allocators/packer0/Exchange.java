package org.nrsched.core.allocators.packer0;

import static org.nrsched.core.allocators.packer0.Holding.NONE;
import static org.nrsched.core.allocators.packer0.Ledger.IDLE;

import java.util.Arrays;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.RbGroups;

/** A local search, in which UEs take turns to trade RBGs for as long as the sum of values rises. */
@SuppressWarnings("NullAway.Init") // open() comes first.
final class Exchange {
  /** A trade must gain this share of an RB's price, so that rounding cannot drive a cycle. */
  private static final double LEAST_GAIN_RBS = 1e-7;

  private final Ledger ledger;
  private final int[] freeRbgs = new int[Bwp.MAX_RBS];

  /** By RBG: what its owner would lose without it, and the time for which that holds. */
  private final double[] losses = new double[Bwp.MAX_RBS];

  private final int[] lossesAt = new int[Bwp.MAX_RBS];

  /** The RBGs of the UE whose turn it is, from its worst to its best. */
  private final int[] own = new int[Bwp.MAX_RBS];

  private final long[] ownQualities = new long[Bwp.MAX_RBS];
  private int ownCount;
  private RbGroups groups;
  private int freeCount;
  private int steps;
  private double leastGain;

  Exchange(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Starts a slot, whose allocation has no grants. */
  void open() {
    groups = ledger.limits().units();
    leastGain = LEAST_GAIN_RBS * ledger.valuation.rbPrice;
    steps = 0;
    Arrays.fill(lossesAt, 0, groups.count(), -1);
    freeCount = 0;
    for (int rbg = 0; rbg < groups.count(); rbg++) {
      if (ledger.limits().isFree(groups.startRb(rbg))) {
        freeRbgs[freeCount++] = rbg;
      }
    }
  }

  int steps() {
    return steps;
  }

  /** Trades until no trade gains, or until the steps of this slot reach a limit. */
  void settle(int maxSteps) {
    for (int before = -1; before != ledger.clock(); ) {
      before = ledger.clock();
      for (int ue = 0; ue < ledger.ueCount() && steps < maxSteps; ue++) {
        turn(ue);
      }
    }
  }

  /** A UE looks at each RBG, unless nothing that matters has changed since it last did. */
  private void turn(int ue) {
    Holding taker = ledger.holding(ue);
    int since = taker.isEmpty() && ledger.vacatedAt() > taker.turnAt ? 0 : taker.turnAt;
    taker.turnAt = ledger.clock();
    if (taker.isEmpty() && !ledger.admits(taker.ue)) {
      replaceAnother(ue, since);
      return;
    }
    listOwn(taker);
    for (int i = 0; i < freeCount; i++) {
      int rbg = freeRbgs[i];
      if ((taker.changedAt > since || ledger.changedAt(rbg) > since) && trade(ue, rbg)) {
        if (taker.isEmpty()) {
          return; // It has given up its DCI.
        }
        listOwn(taker);
      }
    }
  }

  private void listOwn(Holding taker) {
    ownCount = 0;
    for (int rbg = taker.rbgs.nextSetBit(0); rbg >= 0; rbg = taker.rbgs.nextSetBit(rbg + 1)) {
      long quality = isShort(rbg) ? Long.MIN_VALUE : taker.quality(rbg);
      int at = ownCount++;
      for (; at > 0 && ownQualities[at - 1] > quality; at--) {
        ownQualities[at] = ownQualities[at - 1];
        own[at] = own[at - 1];
      }
      ownQualities[at] = quality;
      own[at] = rbg;
    }
  }

  /** Makes the best trade of one RBG, if it gains: to drop it, to take it, or to swap for it. */
  private boolean trade(int ue, int rbg) {
    Holding taker = ledger.holding(ue);
    int owner = ledger.owner(rbg);
    double loss = loss(rbg);
    if (owner == ue) {
      if (-loss > leastGain) {
        ledger.trade(rbg, IDLE, NONE);
      }
      return -loss > leastGain;
    }
    double bestGain = leastGain;
    if (taker.mostGain > loss || isShort(rbg)) {
      steps++;
      bestGain = Math.max(bestGain, taker.valueAfter(rbg, NONE) - taker.value - loss);
    }
    // A swap that gains is better for one of the two UEs, and is found on that one's turn. Of the
    // RBGs that it could give, it tries those that suit the owner better than all its worse ones.
    int given = NONE;
    long quality = ownCount == 0 || isShort(rbg) ? Long.MAX_VALUE : taker.quality(rbg);
    long bestForOwner = Long.MIN_VALUE;
    for (int i = 0; i < ownCount && ownQualities[i] < quality; i++) {
      long forOwner = owner == IDLE ? 0 : ledger.holding(owner).quality(own[i]);
      if (forOwner > bestForOwner) {
        bestForOwner = isShort(own[i]) ? bestForOwner : forOwner;
        double gain = swapGain(taker, rbg, own[i]);
        if (gain > bestGain) {
          bestGain = gain;
          given = own[i];
        }
      }
    }
    if (bestGain > leastGain) {
      ledger.trade(rbg, ue, given);
    }
    return bestGain > leastGain;
  }

  private double swapGain(Holding taker, int rbg, int given) {
    steps++;
    double gain = taker.valueAfter(rbg, given) - taker.value;
    if (gain <= 0 || ledger.owner(rbg) == IDLE) {
      return gain;
    }
    steps++;
    Holding owner = ledger.holding(ledger.owner(rbg));
    return gain + owner.valueAfter(given, rbg) - owner.value;
  }

  /**
   * A UE for which no grant or DCI is left takes all the RBGs of another, if it values them more.
   */
  private void replaceAnother(int ue, int since) {
    Holding taker = ledger.holding(ue);
    int replaced = NONE;
    double bestGain = leastGain;
    for (int other = 0; other < ledger.ueCount(); other++) {
      Holding holder = ledger.holding(other);
      if (!holder.isEmpty()
          && holder.changedAt > since
          && taker.ceiling(holder.rbs) > holder.value) {
        toggleAll(taker, holder);
        double gain = taker.valueAfter(NONE, NONE) - holder.value;
        toggleAll(taker, holder);
        if (gain > bestGain && ledger.admitsInPlaceOf(taker.ue, holder.ue)) {
          bestGain = gain;
          replaced = other;
        }
      }
    }
    if (replaced != NONE) {
      ledger.replace(replaced, ue);
    }
  }

  private void toggleAll(Holding taker, Holding holder) {
    for (int rbg = holder.rbgs.nextSetBit(0); rbg >= 0; rbg = holder.rbgs.nextSetBit(rbg + 1)) {
      steps++;
      taker.toggle(rbg);
    }
  }

  private double loss(int rbg) {
    if (ledger.owner(rbg) == IDLE) {
      return 0;
    }
    Holding owner = ledger.holding(ledger.owner(rbg));
    if (lossesAt[rbg] != owner.changedAt) {
      steps++;
      lossesAt[rbg] = owner.changedAt;
      losses[rbg] = owner.value - owner.valueAfter(NONE, rbg);
    }
    return losses[rbg];
  }

  /** The RBGs at the band's ends can be short, and their quality compares with no other's. */
  private boolean isShort(int rbg) {
    return groups.rbs(rbg) < groups.nominalRbs();
  }
}
