package org.nrsched.study.league;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nrsched.input.Location;
import org.nrsched.input.schema.Binder;
import org.nrsched.input.schema.YamlWriter;
import org.nrsched.input.text.Lines;
import org.nrsched.input.text.YamlText;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.Setting;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.scenario.Draft;

/**
 * What a league was asked for, which a resume adds to. Each scenario is stored in its own study.
 * The key {@code cells} lists the scenarios, as the flag {@code --cells} does.
 */
public record Plan(
    @Setting(doc = "The version of this file's format.", min = 1, max = 1) int formatVersion,
    @Setting(
            doc = "The scenarios, each with its study in the folder of its name.",
            maxItems = MAX_ITEMS)
        List<String> cells,
    @Setting(doc = "The entrants; the first is the baseline.", maxItems = MAX_ITEMS)
        List<String> schedulers,
    @Setting(doc = "Where seeds start, before each scenario's own offset.", min = 0, max = MAX_SEED)
        int firstSeed,
    @Setting(
            doc = "What was changed in every scenario.",
            or = "[]",
            minItems = 0,
            maxItems = MAX_ITEMS)
        List<Change> changes) {
  public static final int MAX_SEED = 900_000_000;
  static final int FORMAT_VERSION = 1;
  static final String FILE = "league-plan.yaml";
  static final int MAX_ITEMS = 10_000;

  /** A change to one setting. */
  public record Change(
      @Setting(doc = "The flag that asked for it.", verbatim = true) String flag,
      @Setting(doc = "The setting's path.") String setting,
      @Setting(doc = "Its value.", verbatim = true) String value) {}

  /** Returns the plan of the league in a folder, if it holds one. */
  static Optional<Plan> read(Location folder) throws IOException {
    Location file = folder.resolve(FILE);
    if (!file.exists()) {
      return ofStudies(folder);
    }
    try (Lines lines = Lines.of(file)) {
      return Optional.of(
          Binder.bind(
              Plan.class, YamlText.parseFile(file.toString(), lines.rest(YamlText.MAX_CHARS))));
    }
  }

  void write(StudyFolder folder) throws IOException {
    folder.writeText(FILE, YamlWriter.write(this));
  }

  /**
   * Release 7e3b944 stored no plan, but its table names the scenarios, and each one with packets
   * lists its entrants as entered. Other studies in the folder are not the league's to change.
   */
  private static Optional<Plan> ofStudies(Location folder) throws IOException {
    Location csv = folder.resolve(League.CSV);
    if (!csv.exists()) {
      return Optional.empty();
    }
    String table;
    try (InputStream in = csv.open()) {
      table = new String(in.readNBytes(YamlText.MAX_CHARS), StandardCharsets.UTF_8);
    }
    List<String> names = new ArrayList<>();
    List<Scenario> scenarios = new ArrayList<>();
    for (Location subfolder : folder.list()) {
      // The scenario's name is in the second column.
      Pattern row = Pattern.compile("(?m)^[^,]*,'?" + Pattern.quote(subfolder.name()) + ",");
      Optional<Draft> stored =
          row.matcher(table).find() ? storedDraft(subfolder) : Optional.empty();
      if (stored.isPresent()) {
        names.add(subfolder.name());
        scenarios.add(stored.get().bind());
      }
    }
    if (names.isEmpty()) {
      return Optional.empty();
    }
    boolean hasPackets = !scenarios.stream().allMatch(ScenarioResult::hasOnlyFullBuffers);
    List<String> schedulers =
        scenarios.stream()
            .filter(scenario -> !hasPackets || !ScenarioResult.hasOnlyFullBuffers(scenario))
            .flatMap(scenario -> scenario.schedulers().stream())
            .distinct()
            .toList();
    int firstSeed = scenarios.get(0).firstSeed() % BundledLeague.SEEDS_IN_BLOCK;
    return Optional.of(new Plan(FORMAT_VERSION, names, schedulers, firstSeed, List.of()));
  }

  static Optional<Draft> storedDraft(Location subfolder) {
    StudyFolder study = new StudyFolder(subfolder);
    return study.holdsStudy() && study.file(StudyFolder.SCENARIO).exists()
        ? Optional.of(study.draft())
        : Optional.empty();
  }

  /** Returns the stored changes and then the later ones. A repeated change counts as the later. */
  List<Change> changesAnd(List<Change> later) {
    return Stream.concat(changes.stream().filter(change -> !later.contains(change)), later.stream())
        .toList();
  }
}
