package org.nrsched.core.allocators.baseline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Candidate;
import org.nrsched.core.Explanation;
import org.nrsched.core.Grid;
import org.nrsched.core.Limits;
import org.nrsched.core.allocators.Pool;
import org.nrsched.core.allocators.UeHeap;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.core.parts.NeedsNothing;

/**
 * Repeatedly gives away the (UE, free unit) pair with the largest metric above 0; a unit is an RB
 * or a group of them. A heap holds an upper bound for each UE, which is checked only at the top.
 */
@SuppressWarnings("NullAway.Init") // allocate() sets them first.
abstract class GreedyPairAllocator<H extends GreedyPairAllocator.Holding>
    implements Allocator, NeedsNothing {
  static final int NONE = -1;

  /** What one UE holds so far, and the unit that it wants next. */
  static class Holding {
    Candidate ue;
    int rbs;
    int wantedUnit;
    double wantedMetric;

    /** The metric of {@link #lastBestUnit}. No free unit is worth more to the UE. */
    double ceiling;

    int lastBestUnit;

    void reset(Candidate candidate) {
      ue = candidate;
      rbs = 0;
      wantedUnit = NONE;
      lastBestUnit = 0;
    }

    final void want(int unit, double metric) {
      wantedUnit = unit;
      wantedMetric = metric;
    }
  }

  private final Pool<H> holdings;
  private final UeHeap heap = new UeHeap();
  private final List<H> started = new ArrayList<>();
  private final BitSet free = new BitSet(Bwp.MAX_RBS);

  /** For each unit, the first unit of the next subband. The units between are no better. */
  private final int[] nextSubbandUnit = new int[Bwp.MAX_RBS];

  private @Nullable Grid grid;
  private final BitSet finished = new BitSet();
  Limits limits;
  RbGroups units;

  GreedyPairAllocator(Supplier<H> factory) {
    holdings = new Pool<>(factory);
  }

  /** Sets the unit that a UE which holds something wants next, through {@link #consider}. */
  abstract void findNext(H holding);

  /** Adds a unit, and returns whether the UE now has all that it can use. */
  abstract boolean add(H holding, int unit);

  abstract void grant(Allocation allocation, H holding);

  @Override
  public final void allocate(Allocation allocation) {
    allocate(allocation, allocation.explanation());
  }

  /** Allocates, and records its rounds only in {@code explanation}. */
  public final void allocate(Allocation allocation, @Nullable Explanation explanation) {
    reset(allocation);
    while (!heap.isEmpty() && !free.isEmpty() && heap.topKey() > 0) {
      H holding = holdings.get(heap.top());
      if (!isFree(holding.wantedUnit) || !mayHold(holding)) {
        find(holding);
        heap.setTopKey(holding.wantedMetric);
        continue;
      }
      explain(allocation, explanation, holding);
      if (holding.rbs == 0) {
        started.add(holding);
        limits.holdDci(holding.ue);
      }
      free.clear(holding.wantedUnit);
      holding.rbs += units.rbs(holding.wantedUnit);
      if (add(holding, holding.wantedUnit) || holding.rbs >= limits.widestRbs(holding.ue)) {
        finished.set(heap.pop());
      } else {
        find(holding);
        if (holding.wantedMetric != heap.topKey()) {
          heap.setTopKey(holding.wantedMetric);
        }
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
        holding.want(unit, metric);
      }
    }
  }

  /** Considers every free unit that could be the best. */
  final void considerAll(H holding) {
    // No unit is ever freed, so none can beat the last best, and none below it can equal it.
    scan(holding, holding.lastBestUnit, units.count());
    if (holding.wantedMetric < holding.ceiling) {
      int above = holding.wantedUnit;
      double aboveMetric = holding.wantedMetric;
      holding.want(NONE, 0);
      scan(holding, 0, holding.lastBestUnit);
      if (aboveMetric > holding.wantedMetric) {
        holding.want(above, aboveMetric);
      }
    }
    holding.ceiling = holding.wantedMetric;
    holding.lastBestUnit = Math.max(0, holding.wantedUnit);
  }

  private void scan(H holding, int from, int to) {
    for (int unit = from; unit >= 0 && unit < to && holding.wantedMetric < holding.ceiling; ) {
      if (free.get(unit)) {
        consider(holding, unit);
        unit = nextSubbandUnit[unit];
      } else {
        unit = free.nextSetBit(unit);
      }
    }
  }

  private void reset(Allocation allocation) {
    limits = allocation.limits();
    units = limits.units();
    if (!allocation.slot().grid().equals(grid)) {
      grid = allocation.slot().grid();
      for (int unit = 0; unit < units.count(); unit++) {
        int pastSubband =
            units.groupOf(grid.subbands().endRb(grid.subbands().groupOf(units.startRb(unit))));
        nextSubbandUnit[unit] =
            unit == 0 ? 1 : Math.max(unit + 1, pastSubband); // The first may be short.
      }
    }
    free.clear();
    for (int rb = limits.nextFree(0); rb >= 0; rb = limits.nextFree(limits.runEnd(rb))) {
      free.set(units.groupOf(rb), units.groupOf(limits.runEnd(rb)));
    }
    started.clear();
    finished.clear();
    List<Candidate> ues = allocation.candidates();
    heap.clear(ues.size());
    for (int i = 0; i < ues.size(); i++) {
      H holding = holdings.get(i);
      holding.reset(ues.get(i));
      holding.ceiling = holding.ue.metricCeiling(units.nominalRbs());
      heap.add(i, holding.ceiling);
    }
  }

  private boolean isFree(int unit) {
    return unit >= 0 && free.get(unit);
  }

  private boolean mayHold(H holding) {
    return holding.rbs > 0 || (started.size() < limits.grantsLeft() && limits.hasDci(holding.ue));
  }

  private void find(H holding) {
    holding.want(NONE, 0);
    if (holding.rbs > 0) {
      findNext(holding);
    } else if (mayHold(holding)) {
      considerAll(holding);
    }
  }

  private void explain(Allocation allocation, @Nullable Explanation explanation, H winner) {
    if (explanation == null) {
      return;
    }
    for (Candidate ue : allocation.candidates()) {
      H holding = holdings.get(ue.index());
      int unit = holding.wantedUnit;
      double metric = holding.wantedMetric;
      find(holding);
      if (!finished.get(ue.index()) && holding.wantedUnit != NONE) {
        explanation.offer(
            ue,
            units.startRb(holding.wantedUnit),
            units.rbs(holding.wantedUnit),
            holding.wantedMetric);
      }
      holding.want(unit, metric); // The heap's keys belong to the old values.
    }
    explanation.choose(winner.ue);
    explanation.endRound("the largest metric wins");
  }
}
