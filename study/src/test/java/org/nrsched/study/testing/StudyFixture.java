package org.nrsched.study.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.nrsched.core.Catalog;
import org.nrsched.core.testing.Program;
import org.nrsched.core.testing.Shared;
import org.nrsched.input.LocalLocation;
import org.nrsched.input.Location;
import org.nrsched.input.testing.FolderFixture;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.league.League;
import org.nrsched.study.league.LeagueRequest;
import org.nrsched.study.league.Plan;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.run.CapacitySearch;
import org.nrsched.study.run.Engine;
import org.nrsched.study.run.FrontEnd;
import org.nrsched.study.run.Platform;
import org.nrsched.study.run.PointSearch;
import org.nrsched.study.run.SeedSearch;
import org.nrsched.study.run.StudyRequest;
import org.nrsched.study.run.StudyRequest.Mode;
import org.nrsched.study.scenario.Draft;

/** The base of tests that run studies on the engine. Changes are written "key=value key=value". */
public abstract class StudyFixture extends FolderFixture implements FrontEnd {
  /** Changes for a study that takes a moment. */
  protected static final String SMALL = "ues=4,8 seeds=2 slots=60 carrier.bandwidthMhz=10 ";

  /** Studies that each release has stored. */
  protected static final Path STORED = Program.ROOT.resolve("study/src/test/resources/stored");

  private final StringBuilder notes = new StringBuilder();

  /** Returns this machine, with another working folder. */
  public static Platform platformIn(Path folder) {
    return new Platform() {
      @Override
      public Location workingFolder() {
        return new LocalLocation(folder);
      }

      @Override
      public Workers workers(Catalog catalog, Plugins plugins, boolean traceSlots) {
        return LOCAL.workers(catalog, plugins, traceSlots);
      }
    };
  }

  protected static List<Path> storedStudies() throws IOException {
    try (Stream<Path> studies = Files.list(STORED)) {
      return studies.sorted().toList();
    }
  }

  protected static Draft paper(String changes) {
    return changed(Draft.preset("paper"), changes);
  }

  protected static Draft scenario(String yaml, String changes) {
    return changed(Draft.parse("s.yaml", yaml), changes);
  }

  /** Reads the scenario of a folder of shared/cases. */
  protected static Draft sharedCase(String name, String changes) {
    return changed(
        Draft.read(new LocalLocation(Shared.path("cases/" + name + "/s.yaml"))), changes);
  }

  protected static Draft changed(Draft draft, String changes) {
    Draft changed = draft;
    for (Plan.Change change : changes(changes)) {
      changed = changed.withText(change.flag(), change.setting(), change.value());
    }
    return changed;
  }

  protected static List<Plan.Change> changes(String changes) {
    return Arrays.stream(changes.strip().split(" +(?=[\\w.\\[\\]]+=)"))
        .filter(change -> !change.isEmpty())
        .map(change -> change.split("=", 2))
        .map(pair -> new Plan.Change("--set " + pair[0] + "=" + pair[1], pair[0], pair[1]))
        .toList();
  }

  /** Each axis is written "key=a,b". */
  protected static Draft swept(Draft draft, String axes) {
    return draft.withText(
        "--sweep",
        "sweep",
        changes(axes).stream()
            .map(axis -> "{setting: %s, values: [%s]}".formatted(axis.setting(), axis.value()))
            .toList()
            .toString());
  }

  protected static StudyRequest request(
      Draft draft, String changes, PointSearch search, String out, Mode mode) {
    return new StudyRequest(
        draft,
        changes.isEmpty() ? List.of() : List.of(named -> changed(named, changes)),
        false,
        search,
        new StudyRequest.Output(out, mode, false),
        null);
  }

  @Override
  public void note(String text) {
    notes.append(text).append('\n');
  }

  /** Returns the notes since the last call. */
  protected String takeNotes() {
    String taken = notes.toString();
    notes.setLength(0);
    return taken;
  }

  protected Engine engine() {
    return new Engine(platformIn(folder), Plugins.NONE, Catalog.installed(), this);
  }

  protected StoredStudy run(StudyRequest request) throws IOException {
    return engine().run(request).results();
  }

  protected StoredStudy run(String out, Draft draft) throws IOException {
    return run(request(draft, "", new SeedSearch(), out, Mode.NEW));
  }

  protected StoredStudy overwrite(String out, Draft draft) throws IOException {
    return run(request(draft, "", new SeedSearch(), out, Mode.OVERWRITE));
  }

  protected StoredStudy resume(String out, String changes) throws IOException {
    return run(request(null, changes, new SeedSearch(), out, Mode.RESUME));
  }

  /** Runs a study that keeps its slots, and returns the lines of slots.jsonl. */
  protected List<String> runTraced(String out, Draft draft) throws IOException {
    run(
        new StudyRequest(
            draft,
            List.of(),
            false,
            new SeedSearch(),
            new StudyRequest.Output(out, Mode.NEW, true),
            null));
    return Files.readAllLines(file(out + "/slots.jsonl"));
  }

  /** Searches for the capacity at the scenario's own length of drops. */
  protected StoredStudy capacity(String out, Draft draft, double share, int maxUes)
      throws IOException {
    return run(request(draft, "", new CapacitySearch(share, maxUes, false), out, Mode.NEW));
  }

  protected StoredStudy read(String study) {
    return StoredStudy.readSoFar(new StudyFolder(location(study)));
  }

  /** Runs a league of the named scenarios and entrants. Null leaves a list as stored or bundled. */
  protected League.Outcome league(
      String out, Mode mode, String scenarios, String entrants, String changes) throws IOException {
    return league(
        new LeagueRequest(
            list(scenarios),
            null,
            list(entrants),
            List.of(),
            null,
            changes(changes),
            new StudyRequest.Output(out, mode, false),
            null));
  }

  protected League.Outcome league(LeagueRequest request) throws IOException {
    return new League(platformIn(folder), Plugins.NONE, Catalog.installed(), this)
        .run(request, heading -> {});
  }

  protected Path copy(Path stored, String name) throws IOException {
    Files.createDirectories(file(name + "/drops"));
    for (String part : snapshot(stored.toString()).keySet()) {
      Files.copy(stored.resolve(part), file(name).resolve(part));
    }
    return file(name);
  }

  protected static List<String> list(String items) {
    return items == null ? null : List.of(items.split(","));
  }
}
