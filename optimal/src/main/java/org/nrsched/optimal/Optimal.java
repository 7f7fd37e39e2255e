package org.nrsched.optimal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Candidate;
import org.nrsched.core.Explanation;
import org.nrsched.core.Options;
import org.nrsched.core.Scheduler;
import org.nrsched.core.internal.Check;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.core.parts.NeedsNothing;

/**
 * The best allocation of type 1 or type 0, with a proof or else a bound. A linear programme's bound
 * discards nearly every possible grant, and searches settle the rest. Not for real time.
 */
public final class Optimal implements Allocator, NeedsNothing {
  private static final int DEFAULT_WORK = 20;

  private @Nullable Allocator heuristic;
  private Objective objective = Objective.SERVED;
  private boolean contiguous = true;
  private int maxWork = DEFAULT_WORK;

  /** Makes an allocator with the default options. */
  public Optimal() {}

  @Override
  public String name() {
    return "optimal";
  }

  @Override
  public String description() {
    return "the proven best allocation; slow. Options: type=1|0, objective=served|p1, work="
        + DEFAULT_WORK;
  }

  @Override
  public void configure(Options options) {
    objective =
        options.choice("objective", "served", "p1").equals("p1") ? Objective.P1 : Objective.SERVED;
    maxWork = options.integer("work", DEFAULT_WORK, 0, 1_000_000);
    contiguous = options.integer("type", 1, 0, 1) == 1;
    Check.that(
        contiguous || objective == Objective.SERVED, "type=0 works only with objective=served");
  }

  @Override
  public boolean isContiguous() {
    return contiguous;
  }

  @Override
  public void allocate(Allocation allocation) {
    // Not in the constructor, which the catalog calls while it is being built.
    if (heuristic == null) {
      heuristic = Scheduler.named(contiguous ? "packer" : "packer0").allocator();
    }
    heuristic.allocate(allocation);
    SearchResult<?> result = contiguous ? searchIntervals(allocation) : searchRbgs(allocation);
    Explanation explanation = allocation.explanation();
    for (Choice choice : result.chosen()) {
      Candidate ue = allocation.candidates().get(choice.ue());
      allocation.limits().holdDci(ue, result.firstCces().getOrDefault(choice.ue(), -1));
      choice.grant(allocation);
      if (explanation != null) {
        choice.explain(allocation, explanation);
        explanation.choose(ue);
      }
    }
    if (explanation != null) {
      explanation.endRound("all grants are chosen together, for the largest sum");
    }
    double value = objective == Objective.P1 ? allocation.p1() : allocation.served();
    boolean proven = result.isReachedBy(value);
    allocation.bound(new Allocation.Bound(proven ? value : result.upperBound(), proven));
  }

  private SearchResult<Arc> searchIntervals(Allocation allocation) {
    SearchResult<Arc> start = takeGrants(allocation, grant -> arcOf(allocation, grant));
    SearchResult<Arc> result = Search.run(allocation, objective, start, maxWork);
    return new SearchResult<>(
        result.chosen().stream().sorted(Comparator.comparingInt(Arc::startRb)).toList(),
        result.firstCces(),
        result.upperBound());
  }

  private SearchResult<Bundle> searchRbgs(Allocation allocation) {
    SearchResult<Bundle> start = takeGrants(allocation, grant -> bundleOf(allocation, grant));
    return RbgSearch.run(allocation, start, maxWork);
  }

  /** Returns the grants of an allocation, and clears it. */
  private static <C extends Choice> SearchResult<C> takeGrants(
      Allocation allocation, IntFunction<C> choiceOfGrant) {
    List<C> chosen = IntStream.range(0, allocation.grantCount()).mapToObj(choiceOfGrant).toList();
    Map<Integer, Integer> firstCces = new HashMap<>();
    for (int grant = 0; grant < allocation.grantCount(); grant++) {
      firstCces.put(allocation.candidate(grant).index(), allocation.firstCce(grant));
    }
    allocation.clear();
    return new SearchResult<>(chosen, firstCces, Double.POSITIVE_INFINITY);
  }

  private static Bundle bundleOf(Allocation allocation, int grant) {
    RbGroups groups = allocation.limits().units();
    BitSet rbgs = new BitSet();
    IntStream.range(0, groups.count())
        .filter(rbg -> allocation.covers(grant, groups.startRb(rbg)))
        .forEach(rbgs::set);
    return Bundle.of(allocation.candidate(grant), rbgs);
  }

  private Arc arcOf(Allocation allocation, int grant) {
    Candidate ue = allocation.candidate(grant);
    int startRb = allocation.startRb(grant);
    int rbs = allocation.rbs(grant);
    return new Arc(ue.index(), startRb, startRb + rbs, objective.of(ue, startRb, rbs));
  }
}
