package org.nrsched.core.allocators;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Candidate;
import org.nrsched.core.Explanation;
import org.nrsched.core.Limits;
import org.nrsched.core.nr.RbGroups;

/**
 * Repeatedly gives away the (UE, free unit) pair with the largest metric above 0; a unit is an RB
 * or a group of them. A heap holds an upper bound for each UE, which is checked only at the top.
 */
@SuppressWarnings("NullAway.Init") // allocate() sets them first.
abstract class BestPair<H extends BestPair.Holding> implements Allocator {
  static final int NONE = -1;

  /** What one UE holds so far, and the unit that it wants next. */
  static class Holding {
    Candidate ue;
    int rbs;
    int wantedUnit;
    double wantedMetric;

    void reset(Candidate candidate) {
      ue = candidate;
      rbs = 0;
      wantedUnit = NONE;
    }
  }

  private final Pool<H> holdings;
  private final UeHeap heap = new UeHeap();
  private final List<H> started = new ArrayList<>();
  private final BitSet freeUnits = new BitSet();
  private final BitSet gone = new BitSet();
  Limits limits;
  RbGroups units;

  BestPair(Supplier<H> factory) {
    holdings = new Pool<>(factory);
  }

  /** Sets the unit that a UE which holds something wants next, through {@link #consider}. */
  abstract void findNext(H holding);

  /** Adds a unit, and returns whether the UE now has all that it can use. */
  abstract boolean add(H holding, int unit);

  abstract void grant(Allocation allocation, H holding);

  @Override
  public final void allocate(Allocation allocation) {
    reset(allocation);
    while (!heap.isEmpty() && !freeUnits.isEmpty() && heap.topKey() > 0) {
      H holding = holdings.get(heap.top());
      if (!isFree(holding.wantedUnit) || !mayHold(holding)) {
        find(holding);
        heap.setTopKey(holding.wantedMetric);
        continue;
      }
      explain(allocation, holding);
      if (holding.rbs == 0) {
        started.add(holding);
      }
      freeUnits.clear(holding.wantedUnit);
      holding.rbs += units.rbs(holding.wantedUnit);
      if (add(holding, holding.wantedUnit) || holding.rbs >= limits.widestRbs(holding.ue)) {
        gone.set(heap.pop());
      } else {
        find(holding);
        heap.setTopKey(holding.wantedMetric);
      }
    }
    for (int i = 0; i < started.size(); i++) {
      grant(allocation, started.get(i));
    }
  }

  /** Makes a unit the wanted one if it is free and better. Call it from low units to high. */
  final void consider(H holding, int unit) {
    if (isFree(unit)) {
      double metric = holding.ue.metric(units.startRb(unit), units.rbs(unit));
      if (metric > holding.wantedMetric) {
        holding.wantedUnit = unit;
        holding.wantedMetric = metric;
      }
    }
  }

  /** Considers every free unit that could be the best. */
  final void considerAll(H holding) {
    RbGroups subbands = holding.ue.grid().subbands();
    double ceiling = ceiling(holding.ue);
    for (int unit = freeUnits.nextSetBit(0); unit >= 0 && holding.wantedMetric < ceiling; ) {
      consider(holding, unit);
      // Later units of the same subband are no better than a whole one.
      int pastSubband = units.groupOf(subbands.endRb(subbands.groupOf(units.startRb(unit))));
      unit = freeUnits.nextSetBit(unit == 0 ? 1 : Math.max(unit + 1, pastSubband));
    }
  }

  private void reset(Allocation allocation) {
    limits = allocation.limits();
    units = limits.units();
    freeUnits.clear();
    for (int rb = limits.nextFree(0); rb >= 0; rb = limits.nextFree(limits.runEnd(rb))) {
      freeUnits.set(units.groupOf(rb), units.groupOf(limits.runEnd(rb)));
    }
    started.clear();
    gone.clear();
    List<Candidate> ues = allocation.candidates();
    heap.clear(ues.size());
    for (int i = 0; i < ues.size(); i++) {
      holdings.get(i).reset(ues.get(i));
      heap.add(i, ceiling(ues.get(i)));
    }
  }

  private double ceiling(Candidate ue) {
    return ue.weight() * (ue.bestRbBits() * units.nominalRbs());
  }

  private boolean isFree(int unit) {
    return unit >= 0 && freeUnits.get(unit);
  }

  private boolean mayHold(H holding) {
    return holding.rbs > 0 || started.size() < limits.grantsLeft();
  }

  private void find(H holding) {
    holding.wantedUnit = NONE;
    holding.wantedMetric = 0;
    if (holding.rbs > 0) {
      findNext(holding);
    } else if (mayHold(holding)) {
      considerAll(holding);
    }
  }

  private void explain(Allocation allocation, H winner) {
    Explanation explanation = allocation.explanation();
    if (explanation == null) {
      return;
    }
    for (Candidate ue : allocation.candidates()) {
      H holding = holdings.get(ue.index());
      int unit = holding.wantedUnit;
      double metric = holding.wantedMetric;
      find(holding);
      if (!gone.get(ue.index()) && holding.wantedUnit != NONE) {
        explanation.offer(
            ue,
            units.startRb(holding.wantedUnit),
            units.rbs(holding.wantedUnit),
            holding.wantedMetric);
      }
      holding.wantedUnit = unit; // The heap's keys belong to the old values.
      holding.wantedMetric = metric;
    }
    explanation.choose(winner.ue);
    explanation.endRound("the largest metric wins");
  }
}
