package org.nrsched.study.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.SettingException;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.study.folder.CapacityCurves;
import org.nrsched.study.folder.DropLength;
import org.nrsched.study.folder.Manifest;
import org.nrsched.study.folder.Point;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.scenario.Variant;

/**
 * Adds UE counts until each scheduler's capacity is known to one UE.
 *
 * @param share the share of UEs that must meet their loss target; null for the stored study's, or
 *     else 95%
 * @param maxUes where the search stops
 * @param longRun whether drops are lengthened until the answer has settled
 */
public record CapacitySearch(@Nullable Double share, int maxUes, boolean longRun)
    implements PointSearch {

  private static final double DEFAULT_SHARE = 0.95;
  private static final int MAX_DOUBLINGS = 3;

  @Override
  public Double satisfiedShare(Draft draft, @Nullable Manifest stored) {
    Scenario scenario = draft.bind();
    draft.check(
        () -> {
          SettingException.check(
              scenario.maxSeeds() == null,
              "maxSeeds",
              "capacity needs the same seeds at every UE count; raise seeds instead");
          SettingException.check(
              scenario.network() == null || scenario.network().ueFile() == null,
              "network.ueFile",
              "capacity adds random UEs, so it cannot go with listed ones");
          SettingException.check(
              scenario.traffic().stream().anyMatch(TrafficClass::isJudged),
              "traffic",
              "capacity needs a class with packets or a guaranteed rate, since a full buffer has no"
                  + " loss to judge");
        });
    Double given = share == null && stored != null ? stored.satisfiedShare() : share;
    return Objects.requireNonNullElse(given, DEFAULT_SHARE);
  }

  @Override
  public List<Point> run(List<Variant> variants, DropRunner runner) throws IOException {
    List<Point> next = new ArrayList<>();
    for (Variant variant : variants) {
      DropLength length = longRun ? DropLength.first(variant.scenario()) : null;
      next.addAll(points(variant, length, variant.scenario().ues().stream().mapToInt(ues -> ues)));
    }
    List<Point> done = new ArrayList<>();
    for (int doublings = 0; !next.isEmpty(); doublings++) {
      List<List<Point>> curves = complete(next, runner);
      next = new ArrayList<>();
      for (List<Point> points : curves) {
        CapacityCurves found = runner.folder().manifest().curves(points);
        DropLength length = points.get(0).length();
        if (length == null || doublings == MAX_DOUBLINGS || found.unsettled().isEmpty()) {
          done.addAll(points);
        } else {
          next.addAll(points(points.get(0).variant(), length.doubled(), found.likelyUes()));
        }
      }
    }
    return Point.byVariant(done).stream().flatMap(List::stream).toList();
  }

  /** Returns the points of each variant, once no capacity needs another. */
  private List<List<Point>> complete(List<Point> first, DropRunner runner) throws IOException {
    List<Point> all = new ArrayList<>();
    for (List<Point> next = first; !next.isEmpty(); ) {
      runner.grow(next, point -> point.scenario().seeds());
      all.addAll(next);
      next = new ArrayList<>();
      for (List<Point> own : Point.byVariant(all)) {
        IntStream wanted =
            runner.folder().manifest().curves(own).capacities().stream()
                .flatMapToInt(capacity -> capacity.nextUes(maxUes).stream());
        next.addAll(points(own.get(0).variant(), own.get(0).length(), wanted));
      }
    }
    return Point.byVariant(all);
  }

  private List<Point> points(Variant variant, @Nullable DropLength length, IntStream ues) {
    return ues.map(count -> Math.min(count, maxUes))
        .distinct()
        .mapToObj(count -> new Point(variant, length, count))
        .toList();
  }
}
