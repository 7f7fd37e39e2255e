package org.nrsched.optimal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Candidate;
import org.nrsched.core.Explanation;
import org.nrsched.core.Options;
import org.nrsched.core.Scheduler;
import org.nrsched.core.parts.NeedsNothing;

/**
 * The best contiguous allocation, with a proof or else a bound. Dominance and a linear programme's
 * bound discard nearly every possible grant; a beam search and CP-SAT settle the rest. Not for real
 * time.
 */
public final class Optimal implements Allocator, NeedsNothing {
  private static final int DEFAULT_WORK = 20;

  private @Nullable Allocator heuristic;
  private Objective objective = Objective.SERVED;
  private int maxWork = DEFAULT_WORK;

  /** Makes an allocator with the default options. */
  public Optimal() {}

  @Override
  public String name() {
    return "optimal";
  }

  @Override
  public String description() {
    return "the proven best contiguous allocation; slow. Options: objective=served|p1, work="
        + DEFAULT_WORK;
  }

  @Override
  public void configure(Options options) {
    objective =
        options.choice("objective", "served", "p1").equals("p1") ? Objective.P1 : Objective.SERVED;
    maxWork = options.integer("work", DEFAULT_WORK, 0, 1_000_000);
  }

  @Override
  public void allocate(Allocation allocation) {
    if (heuristic
        == null) { // Not in the constructor, which the catalog calls while it is being built.
      heuristic = Scheduler.named("packer").allocator();
    }
    heuristic.allocate(allocation);
    Search search = new Search(arcsOf(allocation), maxWork);
    allocation.clear();
    search.run(allocation, objective);
    Explanation explanation = allocation.explanation();
    for (Arc arc : search.best().stream().sorted(Comparator.comparingInt(Arc::startRb)).toList()) {
      Candidate ue = allocation.candidates().get(arc.ue());
      allocation.grant(ue, arc.startRb(), arc.endRb() - arc.startRb());
      if (explanation != null) {
        explanation.offer(ue, arc.startRb(), arc.endRb() - arc.startRb(), arc.value());
        explanation.choose(ue);
      }
    }
    if (explanation != null) {
      explanation.endRound("all grants are chosen together, for the largest sum");
    }
    double value = objective == Objective.P1 ? allocation.p1() : allocation.served();
    allocation.bound(
        new Allocation.Bound(search.isProven() ? value : search.bound(), search.isProven()));
  }

  private List<Arc> arcsOf(Allocation allocation) {
    return IntStream.range(0, allocation.grantCount())
        .mapToObj(
            grant -> {
              Candidate ue = allocation.candidate(grant);
              int startRb = allocation.startRb(grant);
              return new Arc(
                  ue.index(),
                  startRb,
                  startRb + allocation.rbs(grant),
                  objective.of(ue, startRb, allocation.rbs(grant)));
            })
        .toList();
  }
}
