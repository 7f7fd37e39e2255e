package org.nrsched.cli.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.nrsched.cli.scenario.Variant;
import org.nrsched.sim.scenario.Scenario;

/** Decides which points and seeds a study needs. Each choice follows from stored drops alone. */
public record Study(List<Variant> variants, DropRunner runner) {
  /**
   * Runs every UE count of every variant; with {@code maxSeeds}, open points double their seeds.
   */
  public List<Point> run() throws IOException {
    List<Point> points = listedPoints(Scenario.MAX_UES);
    runner.grow(points, point -> point.scenario().seeds());
    int maxSeeds = Objects.requireNonNullElse(variants.get(0).scenario().maxSeeds(), 0);
    while (true) {
      List<Point> open =
          points.stream().filter(point -> point.seeds() < maxSeeds && point.isOpen()).toList();
      if (open.isEmpty()) {
        return points;
      }
      int seeds = Math.min(maxSeeds, 2 * open.get(0).seeds());
      runner.grow(open, point -> seeds);
    }
  }

  /** Starts from the listed UE counts, and adds counts until each capacity is known to one UE. */
  public List<Point> searchCapacity(double satisfiedShare, int maxUes) throws IOException {
    List<Point> points = new ArrayList<>();
    for (List<Point> next = listedPoints(maxUes); !next.isEmpty(); ) {
      runner.grow(next, point -> point.scenario().seeds());
      points.addAll(next);
      next = new ArrayList<>();
      for (Variant variant : variants) {
        List<Point> own =
            points.stream().filter(point -> point.variant().index() == variant.index()).toList();
        Results.capacities(own, satisfiedShare).stream()
            .flatMapToInt(capacity -> capacity.nextUes(maxUes).stream())
            .distinct()
            .mapToObj(ues -> new Point(variant, ues))
            .forEach(next::add);
      }
    }
    points.sort(
        Comparator.<Point>comparingInt(point -> point.variant().index())
            .thenComparingInt(Point::ues));
    return points;
  }

  private List<Point> listedPoints(int maxUes) {
    return variants.stream()
        .flatMap(
            variant ->
                variant.scenario().ues().stream()
                    .map(ues -> Math.min(ues, maxUes))
                    .sorted()
                    .distinct()
                    .map(ues -> new Point(variant, ues)))
        .toList();
  }
}
