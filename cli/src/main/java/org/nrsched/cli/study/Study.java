package org.nrsched.cli.study;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.nrsched.cli.scenario.Variant;

/** Decides which points and seeds a study needs. Each choice follows from stored drops alone. */
public record Study(List<Variant> variants, DropRunner runner) {
  /**
   * Runs every UE count of every variant; with {@code maxSeeds}, open points double their seeds.
   */
  public List<Point> run() throws IOException {
    List<Point> points = listedPoints();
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

  public List<Point> search(CapacitySearch search) throws IOException {
    return search.run(variants, runner);
  }

  private List<Point> listedPoints() {
    return variants.stream()
        .flatMap(
            variant ->
                variant.scenario().ues().stream()
                    .sorted()
                    .map(ues -> new Point(variant, null, ues)))
        .toList();
  }
}
