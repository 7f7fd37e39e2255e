package org.nrsched.optimal;

import java.util.List;
import java.util.Map;

/**
 * What a search found.
 *
 * @param chosen grants that share no RB, perhaps none
 * @param firstCces by UE, where the DCIs lie, once they have been placed
 * @param upperBound no allocation is worth more
 */
record SearchResult<C extends Choice>(
    List<C> chosen, Map<Integer, Integer> firstCces, double upperBound) {
  /** Values this near to the bound, as a share of it, count as reaching it. */
  private static final double TOLERANCE = 1e-10;

  SearchResult(List<C> chosen, double upperBound) {
    this(chosen, Map.of(), upperBound);
  }

  double value() {
    return Choice.sum(chosen);
  }

  boolean isReachedBy(double value) {
    return value >= upperBound * (1 - TOLERANCE);
  }

  boolean isProven() {
    return isReachedBy(value());
  }

  /** Returns what a better allocation must be worth. */
  double floor() {
    return value() + upperBound * TOLERANCE / 2;
  }

  /** Returns the better allocation and the lower bound of two results. */
  SearchResult<C> and(SearchResult<C> other) {
    return other.value() > value() ? other.boundedBy(upperBound) : boundedBy(other.upperBound);
  }

  SearchResult<C> boundedBy(double bound) {
    return withBound(Math.min(upperBound, bound));
  }

  SearchResult<C> withBound(double bound) {
    return new SearchResult<>(chosen, firstCces, bound);
  }
}
