package org.nrsched.study.folder;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nrsched.sim.stats.Capacity;
import org.nrsched.sim.stats.ClassSummary;
import org.nrsched.sim.stats.Estimate;

/** Each scheduler's share of satisfied UEs against the UE count, and the share to reach. */
public record CapacityCurves(List<Point> points, double satisfiedShare) {
  public List<Capacity> capacities() {
    return schedulers()
        .mapToObj(index -> capacity(index, ClassSummary::satisfiedShareBySeed))
        .toList();
  }

  /** Returns each capacity with its interval, which for the long run includes the drift. */
  public List<Estimate> estimates() {
    return schedulers()
        .mapToObj(
            index -> {
              Capacity capacity = capacity(index, ClassSummary::satisfiedShareBySeed);
              return points.get(0).length() == null
                  ? capacity.estimate()
                  : capacity.longRunEstimate(
                      capacity(index, ClassSummary::firstHalfSatisfiedShareBySeed));
            })
        .toList();
  }

  /** Returns the schedulers whose capacity longer drops might still lower. */
  public List<String> unsettled() {
    return schedulers()
        .filter(index -> !isSettled(index))
        .mapToObj(points.get(0).scenario().schedulers()::get)
        .toList();
  }

  /** Returns whether queues are steady at the capacity, and half of the time gives the same one. */
  public boolean isSettled(int scheduler) {
    Capacity capacity = capacity(scheduler, ClassSummary::satisfiedShareBySeed);
    return capacity.agreesWith(capacity(scheduler, ClassSummary::firstHalfSatisfiedShareBySeed))
        && points.stream()
            .filter(point -> point.ues() == capacity.ues())
            .allMatch(point -> point.schedulers().get(scheduler).all().steady().orElse(false));
  }

  /** Returns where to start a search with longer drops, which tend to lower a capacity. */
  public IntStream likelyUes() {
    return capacities().stream()
        .flatMapToInt(
            capacity -> IntStream.of(Math.max(1, capacity.ues() * 7 / 8), capacity.ues() + 1));
  }

  private IntStream schedulers() {
    return IntStream.range(0, points.get(0).schedulers().size());
  }

  private Capacity capacity(int scheduler, Function<ClassSummary, double[]> shares) {
    return new Capacity(
        points.stream()
            .collect(
                Collectors.toMap(
                    Point::ues, point -> shares.apply(point.schedulers().get(scheduler).all()))),
        satisfiedShare);
  }
}
