package org.nrsched.study.folder;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.nrsched.input.BadInputException;
import org.nrsched.input.text.Numbers;
import org.nrsched.sim.Drop;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.Estimate;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.scenario.Variant;

/** A study's results. Its points are ordered by variant, and then by UE count. */
public record StoredStudy(Scenario scenario, Manifest manifest, List<Point> points) {
  /** Sums up a finished study from its folder alone. */
  public static StoredStudy read(StudyFolder folder) {
    if (folder.manifest().points().isEmpty()) {
      throw new BadInputException(
          folder.folder(), "the study is not finished; continue it with --resume");
    }
    return readSoFar(folder);
  }

  /** Sums up the finished seeds of a study, which may have been stopped or may still be running. */
  public static StoredStudy readSoFar(StudyFolder folder) {
    Manifest manifest = folder.manifest();
    if (manifest.points().isEmpty() && !folder.file(StudyFolder.SCENARIO).exists()) {
      throw noSeedYet(folder);
    }
    Draft draft = folder.draft();
    Scenario scenario = draft.bind();
    folder.checkSettings(scenario);
    List<Variant> variants =
        draft.variants().stream()
            .map(
                variant -> manifest.modelVersion() == 1 ? withFirstModelsTargets(variant) : variant)
            .toList();
    return new StoredStudy(
        scenario,
        manifest,
        manifest.points().isEmpty()
            ? finishedPoints(folder, variants)
            : listedPoints(folder, variants));
  }

  private static List<Point> finishedPoints(StudyFolder folder, List<Variant> variants) {
    try {
      List<Point> points = StoredDrops.finishedPoints(folder, variants);
      if (points.isEmpty()) {
        throw noSeedYet(folder);
      }
      return points;
    } catch (IOException e) {
      throw BadInputException.unreadable(folder.folder(), e);
    }
  }

  private static BadInputException noSeedYet(StudyFolder folder) {
    return new BadInputException(
        folder.folder(),
        "the study is not finished, and neither is its first seed; continue it with --resume");
  }

  private static List<Point> listedPoints(StudyFolder folder, List<Variant> variants) {
    List<Point> points = new ArrayList<>();
    for (Manifest.Size size : folder.manifest().points()) {
      if (size.variant() < 0 || size.variant() >= variants.size() || size.seeds() < 1) {
        throw new BadInputException(
            folder.folder(), "study.json lists a point that the scenario does not have");
      }
      Point point = new Point(variants.get(size.variant()), size.length(), size.ues());
      point.readUpTo(size.seeds(), folder);
      points.add(point);
    }
    return points;
  }

  /** Model 1 took every 5QI's error rate as its loss target, and its schedulers aimed at that. */
  private static Variant withFirstModelsTargets(Variant variant) {
    Draft draft = variant.draft();
    for (TrafficClass traffic : variant.scenario().traffic()) {
      Integer fiveQi = traffic.fiveQi();
      if (fiveQi != null && traffic.dropProbability() == null) {
        String path =
            "traffic." + variant.scenario().traffic().indexOf(traffic) + ".dropProbability";
        draft = draft.withText(path, path, Numbers.exact(TrafficClass.errorRate(fiveQi)));
      }
    }
    return new Variant(variant.index(), variant.values(), draft.bind(), draft);
  }

  /** Returns the version of the model that made the drops. */
  public int modelVersion() {
    return manifest.modelVersion();
  }

  /** Returns a warning for readers if another release's model made the drops. */
  public Optional<String> modelNote() {
    return modelVersion() == Drop.MODEL_VERSION
        ? Optional.empty()
        : Optional.of(
            (modelVersion() < Drop.MODEL_VERSION ? "An earlier" : "A later")
                + " model (version "
                + modelVersion()
                + ") made these results, and this nrsched (model "
                + Drop.MODEL_VERSION
                + ") may give others. --resume keeps them and simulates afresh.");
  }

  public boolean isFinished() {
    return !manifest.points().isEmpty();
  }

  /** Returns a warning for readers if these are only the first results of a study. */
  public Optional<String> unfinishedNote() {
    if (isFinished()) {
      return Optional.empty();
    }
    IntSummaryStatistics seeds = points.stream().mapToInt(Point::seeds).summaryStatistics();
    Integer cap = scenario.maxSeeds();
    int wanted = cap != null && seeds.getMax() > scenario.seeds() ? cap : scenario.seeds();
    int planned =
        scenario.sweep().stream()
            .mapToInt(axis -> axis.values().size())
            .reduce(scenario.ues().size(), (a, b) -> a * b);
    return Optional.of(
        "This study is not finished. These results are from %s%d of its %d seeds, at %s. Resume it for the rest."
            .formatted(
                seeds.getMin() < seeds.getMax() ? seeds.getMin() + " to " : "",
                seeds.getMax(),
                wanted,
                manifest.satisfiedShare() != null
                    ? "the UE counts that the search has tried so far, so a capacity may still"
                        + " change"
                    : points.size() == planned
                        ? "every point"
                        : points.size() + " of its " + planned + " points"));
  }

  public boolean hasNetwork() {
    return points.stream().anyMatch(point -> point.scenario().network() != null);
  }

  /** Returns the points of each variant. */
  public List<List<Point>> byVariant() {
    return Point.byVariant(points);
  }

  /** Returns each scheduler's capacity on the points of one variant; nothing for a plain run. */
  public List<Estimate> capacities(List<Point> ofVariant) {
    return manifest.satisfiedShare() == null ? List.of() : manifest.curves(ofVariant).estimates();
  }
}
