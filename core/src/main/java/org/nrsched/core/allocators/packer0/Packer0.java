package org.nrsched.core.allocators.packer0;

import java.util.BitSet;
import java.util.Locale;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Explanation;
import org.nrsched.core.Options;
import org.nrsched.core.allocators.Pool;
import org.nrsched.core.allocators.packer.Packer;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.core.parts.NeedsNothing;

/**
 * {@link Packer}'s objective under type 0, in real time. It starts from that allocator's answer on
 * whole RBGs, and lets the UEs trade RBGs in an {@link Exchange}, on values that begin soft and end
 * exact.
 */
public final class Packer0 implements Allocator, NeedsNothing {
  private static final int DEFAULT_EFFORT = 10_000;

  private static final double[] SOFTNESSES = {1, 0.3, 0.001};

  private final Packer packer = new Packer();
  private final Exchange exchange = new Exchange();
  private final Pool<BitSet> bestRbgs = new Pool<>(() -> new BitSet(Bwp.MAX_RBS));
  private double bestValue;
  private int effort = DEFAULT_EFFORT;

  @Override
  public String name() {
    return "packer0";
  }

  @Override
  public String description() {
    return "ours: packer's objective with non-contiguous grants, in real time. Option: effort="
        + DEFAULT_EFFORT;
  }

  @Override
  public boolean isContiguous() {
    return false;
  }

  @Override
  public void configure(Options options) {
    effort = options.integer("effort", DEFAULT_EFFORT, 0, 100_000_000);
  }

  @Override
  public void allocate(Allocation allocation) {
    packer.allocate(allocation);
    exchange.open(allocation, packer.rbPrice(), packer.emptyingBonus());
    keep(packer.value());
    for (int stage = 0; stage < SOFTNESSES.length && packer.rbPrice() > 0; stage++) {
      exchange.revalue(SOFTNESSES[stage]);
      exchange.settle(exchange.steps() + (effort - exchange.steps()) / (SOFTNESSES.length - stage));
      double value = exchange.revalue(0);
      boolean better = value > bestValue * (1 + 1e-9);
      explain(allocation, SOFTNESSES[stage], value, better);
      if (better) {
        keep(value);
      }
    }
    for (int ue = 0; ue < exchange.ueCount(); ue++) {
      if (!bestRbgs.get(ue).isEmpty()) {
        allocation.grantRbgs(allocation.candidates().get(ue), bestRbgs.get(ue));
      }
    }
  }

  private void keep(double value) {
    bestValue = value;
    for (int ue = 0; ue < exchange.ueCount(); ue++) {
      bestRbgs.get(ue).clear();
      bestRbgs.get(ue).or(exchange.holding(ue).rbgs);
    }
  }

  /** Offers each run of a UE's RBGs, with the value of the UE's whole grant. */
  private void explain(Allocation allocation, double softness, double value, boolean kept) {
    Explanation explanation = allocation.explanation();
    if (explanation == null) {
      return;
    }
    RbGroups groups = allocation.limits().units();
    for (int ue = 0; ue < exchange.ueCount(); ue++) {
      Holding holding = exchange.holding(ue);
      for (int first = holding.rbgs.nextSetBit(0); first >= 0; ) {
        int end = holding.rbgs.nextClearBit(first);
        int startRb = groups.startRb(first);
        explanation.offer(holding.ue, startRb, groups.startRb(end) - startRb, holding.value);
        first = holding.rbgs.nextSetBit(end);
      }
      if (kept) {
        explanation.choose(holding.ue);
      }
    }
    explanation.endRound(
        String.format(
            Locale.ROOT,
            "RBGs traded at a softness of %s; worth %.4g%s",
            softness,
            value,
            kept ? "" : ", no better"));
  }
}
