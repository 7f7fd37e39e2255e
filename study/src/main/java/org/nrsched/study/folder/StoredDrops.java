package org.nrsched.study.folder;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nrsched.study.scenario.Variant;

/** Finds the points that a folder has drops of. A manifest lists only a finished study's. */
public final class StoredDrops {
  private static final Pattern NAME =
      Pattern.compile(
          ".*/v(\\d{1,4})-ues([1-9]\\d{0,5})-seed(\\d{1,10})(?:-slots(\\d{1,9})-(\\d{1,9}))?\\.json\\.gz");

  private StoredDrops() {}

  private record Name(int variant, int ues, long seed, @Nullable DropLength length) {}

  /**
   * Returns the points of an unfinished study, each with the seeds that it has from the first on.
   * Variants are kept, in order, for as long as they can be compared with the first.
   */
  static List<Point> finishedPoints(StudyFolder folder, List<Variant> variants) throws IOException {
    List<Point> begun = points(folder, variants);
    begun.forEach(point -> point.readUpTo(finishedSeeds(folder, point), folder));
    boolean searches = folder.manifest().satisfiedShare() != null;

    List<List<Point>> kept = new ArrayList<>();
    for (List<Point> own : Point.byVariant(begun)) {
      // A capacity needs the same seeds at every UE count.
      int least = searches ? own.stream().mapToInt(Point::seeds).max().orElseThrow() : 1;
      List<Point> usable =
          own.stream().filter(point -> point.seeds() >= Math.max(1, least)).toList();
      if (usable.isEmpty()
          || usable.get(0).variant().index() != kept.size()
          || !(searches || kept.isEmpty() || ues(usable).equals(ues(kept.get(0))))) {
        break;
      }
      kept.add(usable);
    }
    List<Point> points = kept.stream().flatMap(List::stream).toList();
    if (!searches) {
      keepSharedSeeds(points, folder);
    }
    return points;
  }

  /** A seed that only some of a sweep's values have would pass for an effect of the setting. */
  private static void keepSharedSeeds(List<Point> points, StudyFolder folder) {
    Map<Integer, Integer> sharedByUes =
        points.stream().collect(Collectors.toMap(Point::ues, Point::seeds, Math::min));
    for (Point point : points) {
      int shared = sharedByUes.getOrDefault(point.ues(), point.seeds());
      // Beyond the planned seeds, maxSeeds gives each point as many as it needs.
      if (shared < Math.min(point.seeds(), point.scenario().seeds())) {
        point.readUpTo(shared, folder);
      }
    }
  }

  private static int finishedSeeds(StudyFolder folder, Point point) {
    int seeds = 0;
    while (folder.storedSchedulers(point, point.scenario().firstSeed() + seeds)
        == point.schedulers().size()) {
      seeds++;
    }
    return seeds;
  }

  private static List<Integer> ues(List<Point> points) {
    return points.stream().map(Point::ues).toList();
  }

  /**
   * Returns the points whose first seed is stored, by variant and UE count. Where a search has
   * lengthened a variant's drops, only the longest count.
   */
  private static List<Point> points(StudyFolder folder, List<Variant> variants) throws IOException {
    List<Name> firsts =
        names(folder, variants).stream()
            .filter(name -> name.seed() == variants.get(name.variant()).scenario().firstSeed())
            .toList();
    return firsts.stream()
        .filter(
            name ->
                firsts.stream()
                    .noneMatch(
                        other -> other.variant() == name.variant() && slots(other) > slots(name)))
        .sorted(Comparator.comparingInt(Name::variant).thenComparingInt(Name::ues))
        .map(name -> point(name, variants))
        .toList();
  }

  /** Refuses a damaged or foreign drop among all that are stored. */
  public static void check(StudyFolder folder, List<Variant> variants) throws IOException {
    for (Name name : names(folder, variants)) {
      folder.storedSchedulers(point(name, variants), (int) name.seed());
    }
  }

  private static List<Name> names(StudyFolder folder, List<Variant> variants) throws IOException {
    List<Name> names = new ArrayList<>();
    for (String file : folder.dropNames()) {
      Matcher parts = NAME.matcher(file);
      if (parts.matches() && number(parts, 1) < variants.size()) {
        names.add(
            new Name(
                number(parts, 1),
                number(parts, 2),
                Long.parseLong(parts.group(3)),
                parts.group(4) == null
                    ? null
                    : new DropLength(number(parts, 4), number(parts, 5))));
      }
    }
    return names;
  }

  private static Point point(Name name, List<Variant> variants) {
    return new Point(variants.get(name.variant()), name.length(), name.ues());
  }

  private static long slots(Name name) {
    DropLength length = name.length();
    return length == null ? 0 : (long) length.warmupSlots() + length.slots();
  }

  private static int number(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }
}
