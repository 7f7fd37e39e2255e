package org.nrsched.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.nrsched.core.nr.Interval;
import org.nrsched.core.nr.RbGroups;

/** What an allocator weighed and chose, round by round. */
public final class Explanation {
  /**
   * RBs that a UE could have had.
   *
   * @param ue the UE's id
   * @param interval the RBs
   * @param score what the round compares
   */
  public record Offer(String ue, Interval interval, double score) {}

  /**
   * One decision.
   *
   * @param rule how the round chooses, in words
   * @param offers what the round weighed
   * @param chosen what the round took
   */
  public record Round(String rule, List<Offer> offers, List<Offer> chosen) {}

  private final List<Round> rounds = new ArrayList<>();
  private final List<Offer> offers = new ArrayList<>();
  private final List<Offer> chosen = new ArrayList<>();

  /** Starts with no rounds. */
  public Explanation() {}

  /** Adds something that the current round weighs. */
  public void offer(Candidate candidate, int startRb, int rbs, double score) {
    offers.add(new Offer(candidate.ue().id(), new Interval(startRb, rbs), score));
  }

  /** Adds each run of a set of RBGs, with the score of the whole set. */
  public void offer(Candidate candidate, BitSet rbgs, double score) {
    RbGroups groups = candidate.grid().rbgs();
    for (int first = rbgs.nextSetBit(0); first >= 0; ) {
      int end = rbgs.nextClearBit(first);
      offer(candidate, groups.startRb(first), groups.startRb(end) - groups.startRb(first), score);
      first = rbgs.nextSetBit(end);
    }
  }

  /** Marks the UE's offers in the current round as taken. */
  public void choose(Candidate candidate) {
    offers.stream().filter(offer -> offer.ue().equals(candidate.ue().id())).forEach(chosen::add);
  }

  /** Ends the current round. */
  public void endRound(String rule) {
    rounds.add(new Round(rule, List.copyOf(offers), List.copyOf(chosen)));
    offers.clear();
    chosen.clear();
  }

  /** Returns the rounds so far. */
  public List<Round> rounds() {
    return List.copyOf(rounds);
  }
}
