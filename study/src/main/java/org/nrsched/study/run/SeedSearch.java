package org.nrsched.study.run;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.study.folder.Manifest;
import org.nrsched.study.folder.Point;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.scenario.Variant;

/**
 * Runs every UE count of every variant; with {@code maxSeeds}, undecided points double their seeds.
 */
public final class SeedSearch implements PointSearch {
  @Override
  public @Nullable Double satisfiedShare(Draft draft, @Nullable Manifest stored) {
    return null;
  }

  @Override
  public List<Point> run(List<Variant> variants, DropRunner runner) throws IOException {
    List<Point> points = variants.stream().flatMap(SeedSearch::listedPoints).toList();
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

  private static Stream<Point> listedPoints(Variant variant) {
    return variant.scenario().ues().stream().sorted().map(ues -> new Point(variant, null, ues));
  }
}
