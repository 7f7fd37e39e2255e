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
 * exact. With the effort that is left, it tries {@link Substitutions}.
 */
public final class Packer0 implements Allocator, NeedsNothing {
  private static final int DEFAULT_EFFORT = 4000;

  /** The search trades on soft values, and then on values in which softness only breaks ties. */
  private static final double SOFT = 1;

  private static final double NEARLY_EXACT = 0.001;

  /** The share of the remaining effort that trades on soft values may use. */
  private static final double SOFT_SHARE = 0.6;

  private final Packer packer = new Packer();
  private final Ledger ledger = new Ledger();
  private final Exchange exchange = new Exchange(ledger);
  private final Substitutions substitutions = new Substitutions(ledger);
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
      best.restore(ledger, allocation);
      search(allocation);
    }
    best.grant(allocation);
  }

  private void search(Allocation allocation) {
    exchange.open();
    anneal(allocation, true);
    for (boolean better = true; exchange.steps() < effort; ) {
      best.restore(ledger, allocation);
      if (better) {
        ledger.revalue(0);
        substitutions.rank();
      }
      if (!substitutions.makeNext()) {
        return;
      }
      better = anneal(allocation, false);
    }
  }

  /** Shares the RBGs anew, and returns whether that has improved the best answer. */
  private boolean anneal(Allocation allocation, boolean admitsUes) {
    double before = best.value;
    trade(allocation, SOFT, SOFT_SHARE, admitsUes);
    trade(allocation, NEARLY_EXACT, 1, admitsUes);
    return best.value > before;
  }

  private void trade(Allocation allocation, double softness, double share, boolean admitsUes) {
    ledger.revalue(softness);
    exchange.settle(exchange.steps() + (int) (share * (effort - exchange.steps())), admitsUes);
    double value = ledger.revalue(0);
    if (value > best.value) {
      value = ledger.confirm();
    }
    boolean better = value > best.value * (1 + 1e-9);
    explain(allocation, softness, value, better);
    if (better) {
      best.record(ledger, value);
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
