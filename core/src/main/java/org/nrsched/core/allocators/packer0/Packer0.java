package org.nrsched.core.allocators.packer0;

import java.util.Locale;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Explanation;
import org.nrsched.core.Options;
import org.nrsched.core.allocators.packer.Packer;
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
  private final Ledger ledger = new Ledger();
  private final Exchange exchange = new Exchange(ledger);
  private final Answer best = new Answer();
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
    ledger.open(allocation);
    best.record(ledger, packer.value());
    if (packer.rbPrice() > 0 && effort > 0) {
      ledger.valuation.open(packer.rbPrice(), packer.ccePrice(), packer.emptyingBonus());
      best.holdDcis(allocation);
      search(allocation);
    }
    best.grant(allocation);
  }

  private void search(Allocation allocation) {
    exchange.open();
    for (int stage = 0; stage < SOFTNESSES.length; stage++) {
      ledger.revalue(SOFTNESSES[stage]);
      exchange.settle(exchange.steps() + (effort - exchange.steps()) / (SOFTNESSES.length - stage));
      double value = ledger.revalue(0);
      boolean better = value > best.value * (1 + 1e-9);
      explain(allocation, SOFTNESSES[stage], value, better);
      if (better) {
        best.record(ledger, value);
      }
    }
  }

  private void explain(Allocation allocation, double softness, double value, boolean kept) {
    Explanation explanation = allocation.explanation();
    if (explanation == null) {
      return;
    }
    for (int ue = 0; ue < ledger.ueCount(); ue++) {
      Holding holding = ledger.holding(ue);
      explanation.offer(holding.ue, holding.rbgs, holding.value);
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
