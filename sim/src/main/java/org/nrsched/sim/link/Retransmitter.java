package org.nrsched.sim.link;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Candidate;
import org.nrsched.core.Limits;
import org.nrsched.core.nr.Interval;
import org.nrsched.core.nr.RbGroups;

/**
 * Finds room for retransmissions before any new data, the same way under every scheduler. Each gets
 * the fewest legal RBs that match its first grant: at the best end of a free run, where it splits
 * none, or on the best RBGs under type 0. The grants' own MCS and TBS mean nothing.
 */
public final class Retransmitter implements Allocator {
  private final boolean contiguous;
  private final ToIntFunction<Candidate> neededRbs;

  public Retransmitter(boolean contiguous, ToIntFunction<Candidate> neededRbs) {
    this.contiguous = contiguous;
    this.neededRbs = neededRbs;
  }

  @Override
  public String name() {
    return "retransmitter";
  }

  @Override
  public boolean isContiguous() {
    return contiguous;
  }

  @Override
  public void allocate(Allocation allocation) {
    List<Candidate> bySlack = new ArrayList<>(allocation.candidates());
    bySlack.sort(Comparator.comparingDouble(ue -> ue.ue().delayBudgetMs() - ue.ue().holDelayMs()));
    for (Candidate ue : bySlack) {
      if (!allocation.limits().hasRoom()) {
        return;
      }
      if (contiguous) {
        placeInterval(allocation, ue, neededRbs.applyAsInt(ue));
      } else {
        placeRbgs(allocation, ue, neededRbs.applyAsInt(ue));
      }
    }
  }

  private static void placeInterval(Allocation allocation, Candidate ue, int neededRbs) {
    Limits limits = allocation.limits();
    List<Interval> places = new ArrayList<>();
    for (int rb = limits.nextFree(0); rb >= 0; rb = limits.nextFree(limits.runEnd(rb))) {
      int first = rb;
      int end = limits.runEnd(rb);
      IntStream.rangeClosed(neededRbs, end - first)
          .filter(rbs -> limits.allows(first, rbs))
          .findFirst()
          .ifPresent(rbs -> places.add(new Interval(first, rbs)));
      IntStream.rangeClosed(neededRbs, end - first)
          .filter(rbs -> limits.allows(end - rbs, rbs))
          .findFirst()
          .ifPresent(rbs -> places.add(new Interval(end - rbs, rbs)));
    }
    places.stream()
        .max(Comparator.comparingDouble(place -> quality(ue, place.startRb(), place.rbs())))
        .ifPresent(place -> allocation.grant(ue, place.startRb(), place.rbs()));
  }

  private static void placeRbgs(Allocation allocation, Candidate ue, int neededRbs) {
    RbGroups rbgs = allocation.limits().units();
    List<Integer> bestFirst =
        IntStream.range(0, rbgs.count())
            .filter(rbg -> allocation.limits().isFree(rbgs.startRb(rbg)))
            .boxed()
            .sorted(
                Comparator.comparingDouble(rbg -> -quality(ue, rbgs.startRb(rbg), rbgs.rbs(rbg))))
            .toList();
    BitSet chosen = new BitSet();
    int rbs = 0;
    for (int rbg : bestFirst) {
      chosen.set(rbg);
      rbs += rbgs.rbs(rbg);
      if (rbs >= neededRbs) {
        allocation.grantRbgs(ue, chosen);
        return;
      }
    }
  }

  private static double quality(Candidate ue, int startRb, int rbs) {
    return ue.metric(startRb, rbs) / rbs;
  }
}
