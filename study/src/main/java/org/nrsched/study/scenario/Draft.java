package org.nrsched.study.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.input.Place;
import org.nrsched.input.schema.Binder;
import org.nrsched.input.schema.Paths;
import org.nrsched.input.text.Lines;
import org.nrsched.input.text.Node;
import org.nrsched.input.text.YamlText;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.ScenarioRules;
import org.nrsched.sim.scenario.SettingException;
import org.nrsched.sim.scenario.TrafficClass;

/**
 * A scenario as it was written, which flags and sweeps can still change.
 *
 * @param tree its settings
 * @param before the draft before the last change, if there was one
 * @param change where that change comes from
 */
public record Draft(Node tree, @Nullable Draft before, Place change) {
  private static final int MAX_POINTS = 1000;
  private static final List<String> NOT_SWEPT =
      List.of(
          "formatVersion", "name", "schedulers", "ues", "seeds", "firstSeed", "maxSeeds", "sweep");

  /** Setting a key unsets its alternative, which would otherwise override the key. */
  private static final Map<String, String> ALTERNATIVES =
      Map.of(
          "slots",
          "durationS",
          Names.fold("channel.dopplerHz"),
          "channel.speedKmh",
          "carrier.numerology",
          "carrier.subcarrierSpacingKhz");

  public static Draft preset(String name) {
    return parse("preset " + name, Presets.text(name));
  }

  public static Draft parse(String source, String text) {
    Node tree = YamlText.parseFile(source, text);
    if (tree instanceof Node.Empty) {
      throw new BadInputException(
          source, "the scenario is empty; `nrsched init` prints one to start from");
    }
    return new Draft(tree, null, tree.place());
  }

  public static Draft read(Location file) {
    try (Lines lines = Lines.of(file)) {
      return parse(file.toString(), lines.rest(YamlText.MAX_CHARS)).anchored(file.parent());
    }
  }

  /** Reads a file, or else a preset of that name. */
  public static Draft find(String name, Location workingFolder) {
    Location file = workingFolder.resolve(name);
    Optional<String> preset = Names.match(name, Presets.NAMES);
    if (preset.isPresent() && (!file.exists() || file.isFolder())) {
      return preset(preset.get());
    }
    if (!file.exists()) {
      throw new BadInputException(
          name,
          "no such file"
              + (name.matches(".*[./\\\\].*")
                  ? ""
                  : ", and " + Names.unknown("preset", name, Presets.NAMES)));
    }
    return read(file);
  }

  public Draft with(String path, Node value) {
    Node changed = Paths.set(Scenario.class, tree, path, value);
    String alternative = ALTERNATIVES.get(Names.fold(path));
    if (Names.fold(path).matches("traffic[.\\[].*\\.ratembps")) {
      alternative = path.substring(0, path.lastIndexOf('.')) + ".packetsPerSecond";
    }
    return new Draft(
        alternative == null
            ? changed
            : Paths.set(Scenario.class, changed, alternative, new Node.Empty(value.place())),
        this,
        value.place());
  }

  /** Sets a value that is given as text; {@code source} names its origin in errors. */
  public Draft withText(String source, String path, String text) {
    return with(path, valueOf(source, path, text));
  }

  /** Applies a mapping of settings by their paths. */
  public Draft withAll(Node changes) {
    Draft draft = this;
    for (Node.Entry change : ((Node.Fields) changes).entries()) {
      draft = draft.with(change.key(), change.value());
    }
    return draft;
  }

  /** Makes every relative path count from {@code folder}, for good. */
  public Draft anchored(Location folder) {
    return new Draft(anchor(tree, false, folder), before, change);
  }

  /** Returns the scenario, with each setting checked by itself but not against the others. */
  public Scenario bind() {
    try {
      return bindEach();
    } catch (BadInputException e) {
      throw FlagBlame.of(this, e, Draft::bindEach);
    }
  }

  private Scenario bindEach() {
    if (tree instanceof Node.Fields fields
        && fields.get("formatVersion").orElse(tree) instanceof Node.Scalar version
        && version.text().matches("[2-9]|[1-9]\\d+")) {
      throw new BadInputException(
          version.place(),
          "format version "
              + version.text()
              + " is from a later nrsched; this one reads version 1");
    }
    return Binder.bind(Scenario.class, SweepValues.asTexts(tree));
  }

  /** Returns the checked scenario of each combination of the swept values, or just the one. */
  public List<Variant> variants() {
    Scenario base = bind();
    if (base.sweep().stream()
            .mapToLong(axis -> axis.values().size())
            .reduce(base.ues().size(), (a, b) -> a * b)
        > MAX_POINTS) {
      throw new BadInputException(
          Paths.find(tree, "sweep"),
          "sweep: with the UE counts, that is more than " + MAX_POINTS + " points");
    }
    Set<String> swept = new HashSet<>();
    for (int i = 0; i < base.sweep().size(); i++) {
      Scenario.Sweep axis = base.sweep().get(i);
      Place place = Paths.find(tree, "sweep." + i);
      if (Names.match(axis.setting().split("[.\\[]", -1)[0], NOT_SWEPT).isPresent()) {
        throw new BadInputException(
            place,
            "sweep: "
                + axis.setting()
                + " belongs to the whole study; list UE counts under ues and schedulers under"
                + " schedulers");
      }
      if (!swept.add(Names.fold(axis.setting()))
          || Set.copyOf(axis.values()).size() < axis.values().size()) {
        throw new BadInputException(
            place, "sweep: " + axis.setting() + ", or one of its values, is listed twice");
      }
    }
    List<Variant> variants = new ArrayList<>();
    expand(base.sweep(), List.of(), variants);
    if (variants.stream()
            .map(variant -> variant.scenario().traffic().stream().map(TrafficClass::name).toList())
            .distinct()
            .count()
        > 1) {
      throw new BadInputException(
          Paths.find(tree, "sweep"),
          "sweep: results are compared by class, so every value must leave the same class names");
    }
    return variants;
  }

  /** Runs a check of settings against each other, and reports its failure at its place. */
  public void check(Runnable rules) {
    try {
      rules.run();
    } catch (SettingException e) {
      throw FlagBlame.ofPreset(this, Paths.blame(tree, e));
    }
  }

  private void validate() {
    try {
      ScenarioRules.validate(bindEach());
    } catch (SettingException e) {
      throw Paths.blame(tree, e);
    }
  }

  private void expand(List<Scenario.Sweep> axes, List<String> chosen, List<Variant> variants) {
    if (chosen.size() == axes.size()) {
      Scenario scenario = bind();
      try {
        validate();
      } catch (BadInputException e) {
        throw FlagBlame.of(this, e, Draft::validate);
      }
      variants.add(new Variant(variants.size(), chosen, scenario, this));
      return;
    }
    Scenario.Sweep axis = axes.get(chosen.size());
    for (int i = 0; i < axis.values().size(); i++) {
      String value = axis.values().get(i);
      Place place = Paths.find(tree, "sweep." + chosen.size() + ".values." + i);
      withText(place.toString(), axis.setting(), value)
          .expand(axes, Stream.concat(chosen.stream(), Stream.of(value)).toList(), variants);
    }
  }

  /** Reads a value as YAML, but a path or a name as it stands. */
  public static Node valueOf(String source, String setting, String text) {
    return isPath(setting) || setting.toLowerCase(Locale.ROOT).matches("(.*\\.)?name")
        ? new Node.Scalar(text, true, Place.of(source))
        : YamlText.parseValue(source, text);
  }

  /** Returns one item of the setting {@code sweep}. */
  public static Node axis(String setting, Node.Items values) {
    return new Node.Fields(List.of(), values.place())
        .with("setting", new Node.Scalar(setting, true, values.place()))
        .with("values", values);
  }

  private static boolean isPath(String key) {
    return key.strip().toLowerCase(Locale.ROOT).matches("(.*\\.)?path");
  }

  private static Node anchor(Node node, boolean isPath, Location folder) {
    if (node instanceof Node.Scalar scalar && isPath && !scalar.text().isBlank()) {
      boolean windowsStyle =
          scalar.text().contains("\\") && !folder.resolve(scalar.text()).exists();
      return new Node.Scalar(
          folder
              .resolve(windowsStyle ? scalar.text().replace('\\', '/') : scalar.text())
              .absolute(),
          true,
          scalar.place());
    }
    if (node instanceof Node.Items list) {
      return new Node.Items(
          list.items().stream().map(item -> anchor(item, isPath, folder)).toList(), list.place());
    }
    if (node instanceof Node.Fields fields) {
      boolean sweepsPath =
          fields.get("setting").orElse(node) instanceof Node.Scalar setting
              && isPath(setting.text());
      return new Node.Fields(
          fields.entries().stream()
              .map(
                  entry ->
                      new Node.Entry(
                          entry.key(),
                          anchor(
                              entry.value(),
                              isPath(entry.key())
                                  || (sweepsPath && entry.key().equalsIgnoreCase("values")),
                              folder),
                          entry.place()))
              .toList(),
          fields.place());
    }
    return node;
  }
}
