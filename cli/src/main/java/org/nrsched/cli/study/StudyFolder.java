package org.nrsched.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nrsched.cli.input.BadInputException;
import org.nrsched.cli.input.Lines;
import org.nrsched.cli.input.Location;
import org.nrsched.cli.scenario.Draft;
import org.nrsched.cli.schema.Paths;
import org.nrsched.cli.schema.YamlWriter;
import org.nrsched.core.internal.Names;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;

/** The folder of one study, and the rules that keep earlier results from being lost. */
public record StudyFolder(Location folder) {
  public static final String SCENARIO = "scenario.yaml";
  public static final String SUMMARY = "summary.csv";
  public static final String UES = "ues.csv";
  public static final String CAPACITY = "capacity.csv";
  public static final String REPORT = "report.html";
  public static final String SLOTS = "slots.jsonl";
  public static final String FAILED_SLOT = "failed-slot.json";

  private static final String MANIFEST = "study.json";
  private static final String DROPS = "drops";
  private static final List<String> OWN_NAMES =
      List.of(SUMMARY, UES, CAPACITY, REPORT, SLOTS, FAILED_SLOT, SCENARIO, DROPS, MANIFEST);
  private static final List<String> MAY_GROW = List.of("seeds", "maxSeeds");

  /**
   * Returns the first free one of {@code results/NAME}, {@code results/NAME-2}…, or the last used.
   */
  public static StudyFolder numbered(Location workingFolder, String name, boolean lastUsed) {
    String safe = name.replaceAll("[^A-Za-z0-9_-]+", "-").replaceAll("^-|(?<=^.{60}).*", "");
    String stem = "results/" + (safe.isEmpty() ? "study" : safe);
    IntFunction<Location> nth = n -> workingFolder.resolve(n <= 1 ? stem : stem + "-" + n);
    int free =
        IntStream.iterate(1, n -> n + 1)
            .filter(n -> !nth.apply(n).exists())
            .findFirst()
            .orElseThrow();
    return new StudyFolder(nth.apply(lastUsed ? free - 1 : free));
  }

  /** Returns the settings that must not change while a study is extended. */
  public static Map<String, String> fixedSettings(Scenario scenario) {
    Map<String, String> settings = Paths.flatten(scenario);
    settings.keySet().removeAll(MAY_GROW);
    return settings;
  }

  public Location file(String name) {
    return folder.resolve(name);
  }

  public boolean holdsStudy() {
    return file(MANIFEST).exists();
  }

  /**
   * Starts a new study here. Only {@code overwrite} lets it replace one, and it replaces nothing
   * else.
   */
  public void start(Scenario scenario, Manifest manifest, boolean overwrite) throws IOException {
    if (folder.exists() && !folder.isFolder()) {
      throw new BadInputException(folder, "is a file, not a folder");
    }
    if (holdsStudy() && !overwrite) {
      throw new BadInputException(
          folder,
          "holds earlier results; pass --resume to continue them, --overwrite to replace them, or"
              + " another --out");
    }
    if (holdsStudy()) {
      manifest();
      deleteStudy();
    } else {
      for (String name : OWN_NAMES) {
        if (file(name).exists()) {
          throw new BadInputException(
              file(name),
              "exists, and is not part of a study that nrsched can replace; choose another --out");
        }
      }
    }
    try {
      save(scenario, manifest);
    } catch (IOException e) {
      throw new BadInputException(folder, "cannot be written: " + BadInputException.reason(e), e);
    }
  }

  /**
   * Continues the study here, which must differ from {@code scenario} at most in having fewer
   * seeds.
   */
  public void resume(Scenario scenario, Manifest manifest) throws IOException {
    Manifest stored = manifest();
    checkSettings(stored, scenario);
    if (!Objects.equals(stored.satisfiedShare(), manifest.satisfiedShare())) {
      throw changed(
          stored.satisfiedShare() == null
              ? "it was made by `run`"
              : "it was made by `capacity --satisfied " + stored.satisfiedShare() + "`");
    }
    if (!stored.traceFingerprint().equals(manifest.traceFingerprint())) {
      throw changed("the content of a trace has changed");
    }
    if (file(SCENARIO).exists() && scenario.seeds() < draft().bind().seeds()) {
      throw changed("it has " + draft().bind().seeds() + " seeds, and may only gain more");
    }
    for (Location file :
        Stream.concat(folder.list().stream(), file(DROPS).list().stream()).toList()) {
      if (isPartial(file)) {
        file.delete();
      }
    }
    file(FAILED_SLOT).delete();
    save(scenario, manifest);
  }

  /** Rejects a scenario that the stored drops were not made from. */
  public void checkSettings(Manifest stored, Scenario scenario) {
    Map<String, String> now = fixedSettings(scenario);
    Map<String, String> before = stored.settings();
    for (String path : Stream.concat(before.keySet().stream(), now.keySet().stream()).toList()) {
      if (!Objects.equals(before.get(path), now.get(path))) {
        throw changed(
            "the scenario has changed: "
                + path
                + " was "
                + before.getOrDefault(path, "not set")
                + " and is now "
                + now.getOrDefault(path, "not set"));
      }
    }
  }

  public Draft draft() {
    return Draft.read(file(SCENARIO));
  }

  public Manifest manifest() {
    Location file = file(MANIFEST);
    if (!file.exists()) {
      throw new BadInputException(folder, "holds no study: there is no " + MANIFEST);
    }
    try (Lines lines = Lines.of(file)) {
      JsonNode json = DropFile.JSON.readTree(lines.rest(Lines.MAX_LINE_CHARS));
      if (json.path("formatVersion").asInt() > Manifest.FORMAT_VERSION) {
        throw new BadInputException(
            file,
            "format version "
                + json.get("formatVersion")
                + " is from a later nrsched; this one reads version "
                + Manifest.FORMAT_VERSION);
      }
      if (!Stream.of("formatVersion", "traceFingerprint", "traceNotes", "settings", "points")
          .allMatch(json::hasNonNull)) {
        throw new BadInputException(file, "is not the manifest of a study");
      }
      return DropFile.JSON.treeToValue(json, Manifest.class);
    } catch (IOException e) {
      throw new BadInputException(
          file, "is damaged: " + Names.shorten(String.valueOf(e.getMessage())), e);
    }
  }

  public void save(Manifest manifest) throws IOException {
    writeText(
        MANIFEST, DropFile.JSON.valueToTree(manifest).toPrettyString().replace("\r", "") + "\n");
  }

  public void writeText(String name, String text) throws IOException {
    file(name).write(out -> out.write(text.getBytes(UTF_8)));
  }

  public Location drop(Point point, int seed) {
    return file(DROPS).resolve(stem(point, seed) + ".json.gz");
  }

  public Location slots(Point point, int seed) {
    return file(DROPS).resolve(stem(point, seed) + ".slots.jsonl.gz");
  }

  public DropResult readDrop(Point point, int seed) {
    return DropFile.read(drop(point, seed), point.scenario(), point.ues(), seed);
  }

  private void save(Scenario scenario, Manifest manifest) throws IOException {
    save(manifest);
    writeText(SCENARIO, YamlWriter.write(scenario));
  }

  /** The manifest goes last, so that a folder that is half deleted is still known as a study's. */
  private void deleteStudy() throws IOException {
    for (Location file : file(DROPS).list()) {
      if (file.name().matches("v\\d+-ues\\d+-seed\\d+\\..*")) {
        file.delete();
      }
    }
    for (Location file : folder.list()) {
      if (isPartial(file)
          || (OWN_NAMES.contains(file.name()) && !List.of(DROPS, MANIFEST).contains(file.name()))) {
        file.delete();
      }
    }
  }

  private static boolean isPartial(Location file) {
    return file.name().matches(".*\\.[0-9a-f-]{36}" + Pattern.quote(Location.PARTIAL));
  }

  private static String stem(Point point, int seed) {
    return "v" + point.variant().index() + "-ues" + point.ues() + "-seed" + seed;
  }

  private BadInputException changed(String cause) {
    return new BadInputException(folder, "cannot be continued: " + cause);
  }
}
