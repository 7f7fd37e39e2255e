package org.nrsched.core.allocators.paper;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;
import org.nrsched.core.allocators.SequentialAllocator;
import org.nrsched.core.allocators.UeHeap;
import org.nrsched.core.internal.Seeds;

/** Disjoint Allocation with Single End: Algorithm 2 of Sun and Moon. It uses no metric. */
public sealed class Dase extends SequentialAllocator permits Date {
  private final UeHeap bySlack = new UeHeap();
  private final List<Candidate> tied = new ArrayList<>();
  private int[] rbsNeeded = new int[0];

  public Dase() {
    this(false);
  }

  Dase(boolean bothEnds) {
    super(bothEnds);
  }

  @Override
  public String name() {
    return "dase";
  }

  @Override
  public String description() {
    return "the most urgent UE first, grown from the low end; uses no metric";
  }

  @Override
  protected final void startOrder(Allocation allocation) {
    List<Candidate> ues = allocation.candidates();
    if (rbsNeeded.length < ues.size()) {
      rbsNeeded = new int[2 * ues.size()];
    }
    tied.clear();
    bySlack.clear(ues.size());
    for (int i = 0; i < ues.size(); i++) {
      bySlack.add(i, -score(ues.get(i)));
      rbsNeeded[i] = 0;
    }
  }

  @Override
  protected final Candidate next(Allocation allocation) {
    if (tied.isEmpty()) {
      double key = bySlack.topKey();
      while (!bySlack.isEmpty() && bySlack.topKey() == key) {
        tied.add(allocation.candidates().get(bySlack.pop()));
      }
    }
    int first = 0;
    for (int i = 1; i < tied.size(); i++) {
      if (precedes(tied.get(i), tied.get(first), allocation.slot().seed())) {
        first = i;
      }
    }
    return tied.remove(first);
  }

  /** The slack τ − d, rounded to a nanosecond so that 7 − 1.1 ties with 6 − 0.1. */
  @Override
  protected final double score(Candidate ue) {
    return Math.rint(1e6 * (ue.ue().delayBudgetMs() - ue.ue().holDelayMs())) / 1e6;
  }

  @Override
  protected final String rule() {
    return "the least slack in ms goes next, then the least drop probability, then the fewest RBs";
  }

  private boolean precedes(Candidate a, Candidate b, long seed) {
    if (a.ue().dropProbability() != b.ue().dropProbability()) {
      return a.ue().dropProbability() < b.ue().dropProbability();
    }
    return rbsNeeded(a) != rbsNeeded(b)
        ? rbsNeeded(a) < rbsNeeded(b)
        : draw(a, seed) < draw(b, seed);
  }

  private int rbsNeeded(Candidate ue) {
    if (rbsNeeded[ue.index()] == 0) {
      rbsNeeded[ue.index()] = ue.rbsNeeded();
    }
    return rbsNeeded[ue.index()];
  }

  private static long draw(Candidate ue, long seed) {
    return Seeds.mix(seed, ue.index());
  }
}
