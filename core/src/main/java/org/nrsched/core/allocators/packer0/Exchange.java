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

  /** A step is one valuation of a set of RBGs. Other work counts by the time that it takes. */
  private static final int LOOKS_PER_STEP = 4;

  private static final int STEPS_PER_TRADE = 6;

  private final Ledger ledger;
  private final int[] freeRbgs = new int[Bwp.MAX_RBS];

  /** By RBG: what its owner would lose without it, and the time for which that holds. */
  private final double[] losses = new double[Bwp.MAX_RBS];

  private final int[] lossesAt = new int[Bwp.MAX_RBS];

  /** The RBGs of the UE whose turn it is, from its worst to its best. */
  private final int[] own = new int[Bwp.MAX_RBS];

  private final long[] ownQualities = new long[Bwp.MAX_RBS];
  private int ownCount;
  private double mostGain;
  private RbGroups groups;
  private int lastRbg;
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
    lastRbg = groups.count() - 1;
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

  /**
   * Trades until no trade gains, or until the steps of this slot reach a limit. UEs that hold
   * nothing take part only if {@code admitsUes}.
   */
  void settle(int maxSteps, boolean admitsUes) {
    steps += ledger.ueCount();
    for (int before = -1; before != ledger.clock(); ) {
      before = ledger.clock();
      for (int ue = 0; ue < ledger.ueCount() && steps < maxSteps; ue++) {
        if (admitsUes || !ledger.holding(ue).isEmpty()) {
          turn(ue);
        }
      }
    }
  }

  /** A UE looks at each RBG, unless nothing that matters has changed since it last did. */
  private void turn(int ue) {
    Holding taker = ledger.holding(ue);
    int since = taker.isEmpty() && ledger.vacatedAt() > taker.turnAt ? 0 : taker.turnAt;
    taker.turnAt = ledger.clock();
    if (since == ledger.clock() || (taker.isEmpty() && !ledger.admits(taker.ue))) {
      return;
    }
    listOwn(taker);
    steps += 1 + freeCount / LOOKS_PER_STEP;
    for (int i = 0; i < freeCount; i++) {
      int rbg = freeRbgs[i];
      if ((taker.changedAt > since || ledger.changedAt(rbg) > since)
          && (ownCount > 0 || mostGain > loss(rbg))
          && trade(ue, rbg)) {
        if (taker.isEmpty()) {
          return; // It has given up its DCI.
        }
        listOwn(taker);
        steps += STEPS_PER_TRADE;
      }
    }
  }

  private void listOwn(Holding taker) {
    mostGain = taker.mostGain();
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
        dropWorst();
      }
      return -loss > leastGain;
    }
    double bestGain = leastGain;
    if (mostGain > loss) {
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

  /** Where a grant's MCS is spoilt, any RBG is worth dropping, but only one spoils it. */
  private void dropWorst() {
    int worst = own[0];
    for (int i = 1; i < ownCount; i++) {
      worst = loss(own[i]) < loss(worst) ? own[i] : worst;
    }
    ledger.trade(worst, IDLE, NONE);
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

  private double loss(int rbg) {
    if (lossesAt[rbg] != ledger.changedAt(rbg)) {
      lossesAt[rbg] = ledger.changedAt(rbg);
      losses[rbg] = 0;
      if (ledger.owner(rbg) != IDLE) {
        steps++;
        Holding owner = ledger.holding(ledger.owner(rbg));
        losses[rbg] = owner.value - owner.valueAfter(NONE, rbg);
      }
    }
    return losses[rbg];
  }

  /** The RBGs at the band's ends can be short, and their quality compares with no other's. */
  private boolean isShort(int rbg) {
    return (rbg == 0 || rbg == lastRbg) && groups.rbs(rbg) < groups.nominalRbs();
  }
}
