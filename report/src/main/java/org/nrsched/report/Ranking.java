package org.nrsched.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Schedulers ranked by a value, the highest first.
 *
 * @param names the schedulers, in the scenario's order
 * @param values each scheduler's value, in that order
 */
record Ranking(List<String> names, List<Double> values) {
  static Ranking of(List<String> names, IntToDoubleFunction value) {
    return new Ranking(names, IntStream.range(0, names.size()).mapToDouble(value).boxed().toList());
  }

  /** Returns the index of the scheduler in a place, from 0. */
  int index(int place) {
    return IntStream.range(0, names.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -values.get(i)))
        .toList()
        .get(place);
  }

  String name(int place) {
    return names.get(index(place));
  }

  double value(int place) {
    return values.get(index(place));
  }

  /** Returns who shares the first place, if several do. */
  Optional<String> tie() {
    List<String> level =
        IntStream.range(0, names.size())
            .filter(i -> values.get(i) >= value(0) * (1 - 1e-12))
            .mapToObj(names::get)
            .toList();
    return level.size() < 2
        ? Optional.empty()
        : Optional.of(level.size() == names.size() ? "all schedulers" : Words.list(level));
  }
}
