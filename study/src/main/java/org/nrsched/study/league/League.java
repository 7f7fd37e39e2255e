package org.nrsched.study.league;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Catalog;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.input.schema.Paths;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.folder.FolderLock;
import org.nrsched.study.folder.OutputFiles;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.ResumePolicy;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.run.Engine;
import org.nrsched.study.run.FrontEnd;
import org.nrsched.study.run.Platform;
import org.nrsched.study.run.SeedSearch;
import org.nrsched.study.run.StudyRequest;
import org.nrsched.study.run.StudyRequest.Mode;
import org.nrsched.study.scenario.Draft;

/**
 * Runs one study for each scenario, in a folder of its own. Every scenario is checked and stored
 * before the first one runs, so a refusal changes nothing, and a league that is stopped can be
 * resumed whole.
 *
 * @param platform where drops run
 * @param plugins where the user's schedulers come from
 * @param catalog every scheduler, the user's too
 * @param frontEnd what shows the progress of each study
 */
public record League(Platform platform, Plugins plugins, Catalog catalog, FrontEnd frontEnd) {
  public static final String CSV = "league.csv";
  private static final String NAME = "league";
  private static final Map<String, String> OWN_FLAGS =
      Map.of("firstSeed", "--first-seed", "schedulers", "--schedulers");

  /** A finished league. */
  public record Outcome(
      Location folder, String baseline, List<ScenarioResult> results, List<Standing> standings) {}

  /** Runs the league, and gives {@code heading} a line as each scenario starts. */
  public Outcome run(LeagueRequest request, Consumer<String> heading) throws IOException {
    Location place = place(request.output());
    Plan stored = storedPlan(request.output(), place);
    LeagueSetup setup =
        plugins
            .watchdog()
            .call(() -> LeagueSetup.of(request, stored, place, platform.workingFolder(), catalog));
    checkScenarios(request, setup, place);
    try (FolderLock lock = lock(request.output(), place)) {
      StudyFolder folder = lock.folder();
      begin(request.output().mode(), setup, folder);
      List<String> entrants = setup.plan().schedulers();
      List<ScenarioResult> results = new ArrayList<>();
      for (Map.Entry<String, Draft> entry : setup.drafts().entrySet()) {
        heading.accept(
            "Scenario %d of %d: %s"
                .formatted(results.size() + 1, setup.drafts().size(), entry.getKey()));
        TimingFrontEnd timing = new TimingFrontEnd(frontEnd, folder);
        StudyRequest study = study(entry, folder.folder(), Mode.RESUME, request.threads());
        Point point = engine(timing).run(study).results().points().get(0);
        results.add(result(entry.getKey(), point, entrants, timing));
      }
      List<Standing> standings = Standing.of(entrants, results);
      folder.write(CSV, OutputFiles.csv(out -> Standing.rows(standings, out)));
      return new Outcome(folder.folder(), entrants.get(0), results, standings);
    }
  }

  private Location place(StudyRequest.Output output) throws IOException {
    Location here = platform.workingFolder();
    String folder = output.folder();
    return folder == null ? FolderLock.lastUsed(here, NAME) : here.resolve(folder);
  }

  /** Returns the plan that a resume continues. A folder that the mode may not use is refused. */
  private @Nullable Plan storedPlan(StudyRequest.Output output, Location place) throws IOException {
    if (output.takesNewFolder()) {
      return null;
    }
    FolderLock.checkIsNoFile(place);
    if (output.mode() == Mode.NEW
        && (place.resolve(CSV).exists() || place.resolve(Plan.FILE).exists())) {
      throw ResumePolicy.occupied(place);
    }
    if (output.mode() != Mode.RESUME) {
      return null;
    }
    if (new StudyFolder(place).holdsStudy() && !place.resolve(Plan.FILE).exists()) {
      throw new BadInputException(
          place, "holds one study, not a league; name the league's folder, or use `run --resume`");
    }
    Plan stored = Plan.read(place).orElse(null);
    if (stored == null) {
      frontEnd.note(place + " holds no league to resume, so one starts there.");
    }
    return stored;
  }

  private void checkScenarios(LeagueRequest request, LeagueSetup setup, Location place)
      throws IOException {
    for (Plan.Change change : request.changes()) {
      Names.match(change.setting(), OWN_FLAGS.keySet())
          .ifPresent(
              key -> frontEnd.note(change.flag() + " has no effect; use " + OWN_FLAGS.get(key)));
    }
    Engine engine = engine(FrontEnd.NONE);
    for (Map.Entry<String, Draft> entry : setup.drafts().entrySet()) {
      StudyRequest study = study(entry, place, request.output().mode(), null);
      Scenario scenario =
          (request.output().takesNewFolder() ? engine.check(study) : engine.checkInFolder(study))
              .scenario();
      if (scenario.ues().size() > 1 || !scenario.sweep().isEmpty()) {
        throw new BadInputException(
            Paths.find(entry.getValue().tree(), scenario.sweep().isEmpty() ? "ues" : "sweep"),
            "a scenario of the league needs one UE count and no sweep, and %s would have %s"
                .formatted(
                    entry.getKey(), scenario.sweep().isEmpty() ? scenario.ues() : "a sweep"));
      }
    }
  }

  /** The plan comes last, so that it never lists a study that is yet to be replaced. */
  private void begin(Mode mode, LeagueSetup setup, StudyFolder folder) throws IOException {
    if (mode == Mode.OVERWRITE) {
      deleteDroppedStudies(setup.plan(), folder.folder());
      folder.file(CSV).delete();
      folder.file(Plan.FILE).delete();
    }
    Engine engine = engine(frontEnd);
    for (Map.Entry<String, Draft> entry : setup.drafts().entrySet()) {
      engine.begin(study(entry, folder.folder(), mode, null));
    }
    setup.plan().write(folder);
  }

  /** Deletes the studies that the replaced league lists and the new one does not. */
  private void deleteDroppedStudies(Plan plan, Location league) throws IOException {
    List<String> earlier;
    try {
      earlier = Plan.read(league).map(Plan::cells).orElse(List.of());
    } catch (BadInputException e) {
      frontEnd.note(e.getMessage() + "; so the studies of other scenarios stay in " + league);
      return;
    }
    for (Location study : league.list()) {
      if (study.isFolder()
          && earlier.contains(study.name())
          && !plan.cells().contains(study.name())) {
        try (FolderLock lock = FolderLock.of(study)) {
          ResumePolicy.deleteStudy(lock.folder());
        }
        if (study.list().isEmpty()) {
          study.delete();
        }
      }
    }
  }

  private ScenarioResult result(
      String name, Point point, List<String> entrants, TimingFrontEnd timing) {
    EntrantResolver resolver = new EntrantResolver(catalog, point.scenario());
    Map<String, ScenarioResult.Entrant> results = new LinkedHashMap<>();
    for (String entrant : entrants) {
      String ranAs = resolver.nameOf(entrant);
      int index = point.scenario().schedulers().indexOf(ranAs);
      if (index >= 0) {
        results.put(
            entrant,
            new ScenarioResult.Entrant(
                point.schedulers().get(index),
                resolver.fullName(ranAs),
                resolver.isContiguous(ranAs),
                timing.microsPerSlot(index)));
      }
    }
    return new ScenarioResult(name, point, results);
  }

  private FolderLock lock(StudyRequest.Output output, Location place) {
    try {
      return output.takesNewFolder()
          ? FolderLock.ofNew(platform.workingFolder(), NAME)
          : FolderLock.of(place);
    } catch (IOException e) {
      throw BadInputException.unwritable(place, e);
    }
  }

  private Engine engine(FrontEnd follower) {
    return new Engine(platform, plugins, catalog, follower);
  }

  private static StudyRequest study(
      Map.Entry<String, Draft> entry, Location league, Mode mode, @Nullable Integer threads) {
    StudyRequest.Output output =
        new StudyRequest.Output(league.resolve(entry.getKey()).absolute(), mode, false);
    return new StudyRequest(entry.getValue(), List.of(), false, new SeedSearch(), output, threads);
  }
}
