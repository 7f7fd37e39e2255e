package org.nrsched.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nrsched.cli.input.BadInputException;
import org.nrsched.cli.scenario.Draft;
import org.nrsched.cli.scenario.Variant;
import org.nrsched.sim.Drop;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Capacity;

/** A finished study. Its points are ordered by variant, and then by UE count. */
public record Results(Scenario scenario, Manifest manifest, List<Point> points) {
  /** Sums up a finished study from its folder alone. */
  public static Results read(StudyFolder folder) {
    Manifest manifest = folder.manifest();
    if (manifest.points().isEmpty()) {
      throw new BadInputException(
          folder.folder(), "the study is not finished; continue it with --resume");
    }
    Draft draft = folder.draft();
    folder.checkSettings(draft.bind());
    List<Variant> variants = draft.variants();
    List<Point> points = new ArrayList<>();
    for (Manifest.Size size : manifest.points()) {
      if (size.variant() < 0 || size.variant() >= variants.size() || size.seeds() < 1) {
        throw new BadInputException(
            folder.folder(), "study.json lists a point that the scenario does not have");
      }
      Point point = new Point(variants.get(size.variant()), size.ues());
      point.readUpTo(size.seeds(), folder);
      points.add(point);
    }
    return new Results(draft.bind(), manifest, points);
  }

  /** Returns the version of the model that made the drops. */
  public int modelVersion() {
    return manifest.modelVersion();
  }

  /** Returns a warning for readers if that model is not this release's. */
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

  /** Returns the points of each variant. */
  public List<List<Point>> byVariant() {
    return List.copyOf(
        points.stream()
            .collect(
                Collectors.groupingBy(
                    point -> point.variant().index(), TreeMap::new, Collectors.toList()))
            .values());
  }

  /** Returns each scheduler's capacity on the points of one variant; nothing for a plain run. */
  public List<Capacity> capacities(List<Point> ofVariant) {
    Double target = manifest.satisfiedShare();
    return target == null ? List.of() : capacities(ofVariant, target);
  }

  static List<Capacity> capacities(List<Point> ofVariant, double target) {
    return IntStream.range(0, ofVariant.get(0).schedulers().size())
        .mapToObj(
            index ->
                new Capacity(
                    ofVariant.stream()
                        .collect(
                            Collectors.toMap(
                                Point::ues,
                                point ->
                                    point.schedulers().get(index).all().satisfiedShareBySeed())),
                    target))
        .toList();
  }
}
