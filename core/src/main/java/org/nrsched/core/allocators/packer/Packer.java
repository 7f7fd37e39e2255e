package org.nrsched.core.allocators.packer;

import java.util.List;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Candidate;
import org.nrsched.core.Limits;
import org.nrsched.core.Options;
import org.nrsched.core.allocators.baseline.FirstFit;
import org.nrsched.core.allocators.baseline.Leap;
import org.nrsched.core.allocators.paper.Jade;
import org.nrsched.core.parts.NeedsNothing;

/**
 * nrsched's own real-time contiguous allocator, which aims at {@code served}. A {@link Market}
 * prices the band and picks the contenders. Then each pass runs an {@link Auction} to learn where
 * they fit, a {@link Lineup} to make that legal, and a {@link Polish} on the exact TBS. Simpler
 * allocators' answers stand unless this beats them.
 */
public final class Packer implements Allocator, NeedsNothing {
  private static final int DEFAULT_EFFORT = 2000;

  /** The share of the effort that passes may use; the rest is for polishing the best of them. */
  private static final double PASS_SHARE = 0.75;

  /** A lineup is worth polishing from this share of the best lineup's score. */
  private static final double PROMISING = 0.99;

  private static final int NEAR_RBS = 3;

  /** Near moves gain most for their cost, so they may use this many times the effort. */
  private static final double NEAR_ALLOWANCE = 1.25;

  /** Under HARQ, emptying a queue earns the price of the RB that its last bits would need later. */
  private static final double EMPTYING_RBS = 1;

  /**
   * Under HARQ, a gain over a simple answer below this share of the band's price does not survive
   * the link.
   */
  private static final double NOISE_SHARE = 0.025;

  private final Leap leap = new Leap();
  private final FirstFit firstFit = new FirstFit();
  private final Jade jade = new Jade();
  private final Market market = new Market();
  private final Auction auction = new Auction();
  private final Lineup lineup = new Lineup();
  private final Polish polish = new Polish();
  private final Layout best = new Layout();
  private final Layout trial = new Layout();
  private int effort = DEFAULT_EFFORT;

  private double rbPrice;
  private double bonus;

  @Override
  public String name() {
    return "packer";
  }

  @Override
  public String description() {
    return "ours: prices the band and packs it near the optimum, in real time. Option: effort="
        + DEFAULT_EFFORT;
  }

  @Override
  public void configure(Options options) {
    effort = options.integer("effort", DEFAULT_EFFORT, 0, 100_000_000);
  }

  @Override
  public void allocate(Allocation allocation) {
    rbPrice = 0;
    jade.allocate(allocation, null);
    best.record(allocation, 0);
    double upperBound = valueOfAllQueues(allocation.candidates());
    boolean complete = best.value >= upperBound;
    best.explain(
        allocation.explanation(),
        complete ? "JADE's answer carries everything" : "JADE's answer is the one to beat",
        true);
    if (complete || effort == 0) {
      return;
    }
    boolean canFail = allocation.slot().harq() != null;
    allocation.clear();
    auction.open(
        market.shortlist(allocation), market.rbPrice(), canFail ? EMPTYING_RBS : 0, allocation);
    rbPrice = auction.size() == 0 ? 0 : market.rbPrice();
    allocation.clear(); // Frees the shortlist's DCIs for the simpler allocators.
    bonus = canFail ? EMPTYING_RBS * rbPrice : 0;
    double headStart = canFail ? NOISE_SHARE * rbPrice * allocation.limits().freeRbs() : 0;
    best.value += bonus * best.emptiedQueues();
    double jadeValue = best.value;
    if (queuesAreLong(allocation)) {
      leap.allocate(allocation, null);
      offerGrants(allocation, headStart, "LEAP's answer");
    }
    search(allocation, upperBound + bonus * allocation.candidates().size());
    if (canFail) {
      firstFit.allocate(allocation, null);
      offerGrants(allocation, headStart, "first-fit's answer");
    }
    if (best.value > jadeValue) {
      best.grant(allocation);
    } else {
      jade.allocate(allocation, null);
    }
  }

  /** Returns the price of an RB in the last slot, or 0 if no market was held. */
  public double rbPrice() {
    return rbPrice;
  }

  /** Returns the price of a CCE in the last slot, if a market was held. */
  public double ccePrice() {
    return market.ccePrice();
  }

  /** Returns what emptying a queue earned in the last slot, if a market was held. */
  public double emptyingBonus() {
    return bonus;
  }

  /** Returns the value of the last answer, with its bonuses and its head start. */
  public double value() {
    return best.value;
  }

  /** Weighs the grants that another allocator has just made. */
  private void offerGrants(Allocation allocation, double headStart, String label) {
    trial.record(allocation, bonus);
    allocation.clear();
    trial.value += headStart;
    keepIfBetter(allocation, label);
  }

  private void search(Allocation allocation, double upperBound) {
    Limits limits = allocation.limits();
    int steps = 0;
    int bestScore = 0;
    int lastScore = 0;
    for (boolean moved = auction.size() > 0;
        moved && steps < PASS_SHARE * effort && best.value < upperBound; ) {
      moved = auction.round();
      int score = lineup.arrange(auction, trial);
      steps += 2 * auction.size() * auction.chunks().count();
      if (score >= PROMISING * bestScore && score != bestScore && score != lastScore) {
        bestScore = Math.max(bestScore, score);
        lastScore = score;
        steps += polish.improve(trial, limits, NEAR_RBS, bonus);
        keepIfBetter(allocation, "an auction's order, lined up and polished");
      }
    }
    // Near moves go on while they gain; wider ones are tried as the effort allows.
    for (int reach = NEAR_RBS; reach < 3 * limits.units().count() && best.value < upperBound; ) {
      if (steps + Polish.mostSteps(best, reach)
          > (reach == NEAR_RBS ? NEAR_ALLOWANCE : 1) * effort) {
        return;
      }
      trial.copy(best);
      steps += polish.improve(trial, limits, reach, bonus);
      reach = keepIfBetter(allocation, "the best so far, polished") ? NEAR_RBS : 3 * reach;
    }
  }

  private boolean keepIfBetter(Allocation allocation, String label) {
    boolean better = trial.value > best.value * (1 + 1e-9);
    trial.explain(allocation.explanation(), label, better);
    if (better) {
      best.copy(trial);
    }
    return better;
  }

  /** Where no queue would be emptied, LEAP is nearer to the optimum than one pass comes. */
  private static boolean queuesAreLong(Allocation allocation) {
    for (int i = 0; i < allocation.candidates().size(); i++) {
      if (2 * allocation.candidates().get(i).rbsNeeded() < allocation.limits().freeRbs()) {
        return false;
      }
    }
    return true;
  }

  private static double valueOfAllQueues(List<Candidate> ues) {
    double sum = 0;
    for (int i = 0; i < ues.size(); i++) {
      sum += RbDemand.payloadValue(ues.get(i));
    }
    return sum * (1 - 1e-12);
  }
}
