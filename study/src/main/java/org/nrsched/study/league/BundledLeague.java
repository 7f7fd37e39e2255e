package org.nrsched.study.league;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.core.internal.Names;
import org.nrsched.core.internal.Seeds;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.input.schema.Binder;
import org.nrsched.input.text.Node;
import org.nrsched.sim.scenario.Setting;
import org.nrsched.study.folder.FolderName;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.scenario.Presets;

/** The league's built-in baseline, entrants and scenarios. */
public record BundledLeague(
    @Setting(doc = "What all are compared with.") String baseline,
    @Setting(doc = "The entrants.") List<String> schedulers,
    @Setting(doc = "The scenarios.") List<Entry> scenarios) {

  static final int SEEDS_IN_BLOCK = 1000;
  private static final int SEED_BLOCKS = 100_000;

  /** A bundled scenario. */
  public record Entry(
      @Setting(doc = "Its name.") String name,
      @Setting(doc = "The scenario that it starts from.") String preset,
      @Setting(doc = "Settings by path, in place of the preset's.", or = "{}") Node changes) {}

  /** A scenario of a league, under the name of its folder. */
  public record NamedScenario(String name, Draft draft) {
    /**
     * Returns the offset from the league's first seed, which depends only on the name. Each
     * scenario has seeds of its own, so that their sampling errors are independent.
     */
    public int seedOffset() {
      return SEEDS_IN_BLOCK * Math.floorMod(Seeds.mix(Names.fold(name).hashCode(), 0), SEED_BLOCKS);
    }
  }

  public static BundledLeague bundled() {
    return Binder.bindResource(BundledLeague.class, "league.yaml");
  }

  public List<String> scenarioNames() {
    return scenarios.stream().map(Entry::name).toList();
  }

  /** Returns bundled scenarios, and else scenario files or presets, by their names. */
  public List<NamedScenario> find(List<String> names, Location workingFolder) {
    List<NamedScenario> found = new ArrayList<>();
    for (String given : names) {
      int index = Names.match(given, scenarioNames()).map(scenarioNames()::indexOf).orElse(-1);
      NamedScenario scenario =
          index < 0 ? fromFileOrPreset(given, workingFolder) : bundled(scenarios.get(index));
      if (found.stream().anyMatch(other -> other.name().equalsIgnoreCase(scenario.name()))) {
        throw new BadInputException("--cells", "two scenarios are named '" + scenario.name() + "'");
      }
      if (scenario.name().equals(Standing.ALL_SCENARIOS)) {
        throw new BadInputException(
            given, "'all' names the mean over the scenarios; rename the file");
      }
      found.add(scenario);
    }
    return found;
  }

  private NamedScenario bundled(Entry entry) {
    Draft draft = Draft.preset(entry.preset()).withAll(entry.changes());
    return new NamedScenario(entry.name(), draft.withText("league", "name", entry.name()));
  }

  private NamedScenario fromFileOrPreset(String given, Location workingFolder) {
    if (!workingFolder.resolve(given).exists() && Names.match(given, Presets.NAMES).isEmpty()) {
      throw new BadInputException(
          "--cells", "no such file, and " + Names.unknown("scenario", given, scenarioNames()));
    }
    Draft draft = Draft.find(given, workingFolder);
    String file = workingFolder.resolve(given).name();
    return new NamedScenario(FolderName.of(file.replaceFirst("(?i)\\.ya?ml$", "")), draft);
  }
}
