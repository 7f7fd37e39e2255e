package org.nrsched.core.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The parts of {@code ALLOCATOR[:METRIC][:OPTION=VALUE]…}, as they were written.
 *
 * @param allocator the allocator's name
 * @param metric the metric's name
 * @param options each OPTION=VALUE, in order
 */
public record SchedulerName(String allocator, String metric, List<String> options) {
  public static SchedulerName parse(String name, String defaultMetric) {
    List<String> parts = List.of(name.split(":", -1));
    boolean hasMetric = parts.size() > 1 && !parts.get(1).contains("=");
    return new SchedulerName(
        parts.get(0),
        hasMetric ? parts.get(1) : defaultMetric,
        parts.subList(hasMetric ? 2 : 1, parts.size()));
  }

  /** Returns whether its allocator is this one, however either is spelt. */
  public boolean uses(String otherAllocator) {
    return Names.fold(allocator).equals(Names.fold(otherAllocator));
  }

  /** Returns the name with its metric. */
  @Override
  public String toString() {
    return Stream.concat(Stream.of(allocator, metric), options.stream())
        .collect(Collectors.joining(":"));
  }
}
