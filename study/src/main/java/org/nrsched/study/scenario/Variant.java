package org.nrsched.study.scenario;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nrsched.sim.scenario.Scenario;

/**
 * The scenario at one combination of a sweep's values.
 *
 * @param index its place among the combinations, of which the first axis changes slowest
 * @param values the value of each axis, as written
 * @param scenario the checked result
 * @param draft what it was read from, to name places in errors
 */
public record Variant(int index, List<String> values, Scenario scenario, Draft draft) {
  /** Returns "setting=value" for each axis, or nothing without a sweep. */
  public String label() {
    return IntStream.range(0, values.size())
        .mapToObj(i -> scenario.sweep().get(i).setting() + "=" + values.get(i))
        .collect(Collectors.joining(", "));
  }
}
