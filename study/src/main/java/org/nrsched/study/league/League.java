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
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.folder.Admission;
import org.nrsched.study.folder.OutputFiles;
import org.nrsched.study.folder.Ownership;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.run.Engine;
import org.nrsched.study.run.FrontEnd;
import org.nrsched.study.run.Platform;
import org.nrsched.study.run.SeedSearch;
import org.nrsched.study.run.StudyRequest;
import org.nrsched.study.run.StudyRequest.Mode;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.schema.Paths;

/**
 * Runs one study for each cell, in a folder of its own. Every cell is checked and stored before the
 * first one runs, so a refusal changes nothing, and a league that is stopped can be resumed whole.
 *
 * @param platform where drops run
 * @param plugins where the user's schedulers come from
 * @param catalog every scheduler, the user's too
 * @param frontEnd what follows each cell's study
 */
public record League(Platform platform, Plugins plugins, Catalog catalog, FrontEnd frontEnd) {
  public static final String CSV = "league.csv";
  private static final String NAME = "league";
  private static final Map<String, String> OWN_FLAGS =
      Map.of("firstSeed", "--first-seed", "schedulers", "--schedulers");

  /** A finished league. */
  public record Outcome(
      Location folder, String baseline, List<Match> matches, List<Standing> standings) {}

  /** Tells {@code heading} of each cell as it starts. */
  public Outcome run(LeagueRequest request, Consumer<String> heading) throws IOException {
    Location place = place(request.output());
    Plan stored = storedPlan(request.output(), place);
    Fixtures fixtures =
        plugins
            .watchdog()
            .call(() -> Fixtures.of(request, stored, place, platform.workingFolder(), catalog));
    rehearse(request, fixtures, place);
    try (Ownership ownership = own(request.output(), place)) {
      StudyFolder folder = ownership.folder();
      begin(request.output().mode(), fixtures, folder);
      List<String> entrants = fixtures.plan().schedulers();
      List<Match> matches = new ArrayList<>();
      for (Map.Entry<String, Draft> cell : fixtures.drafts().entrySet()) {
        heading.accept(
            "Scenario %d of %d: %s"
                .formatted(matches.size() + 1, fixtures.drafts().size(), cell.getKey()));
        Timed timed = new Timed(frontEnd, folder);
        StudyRequest study = study(cell, folder.folder(), Mode.RESUME, request.threads());
        Point point = engine(timed).run(study).results().points().get(0);
        matches.add(match(cell.getKey(), point, entrants, timed));
      }
      List<Standing> standings = Standing.of(entrants, matches);
      folder.write(CSV, OutputFiles.csv(out -> Standing.rows(standings, out)));
      return new Outcome(folder.folder(), entrants.get(0), matches, standings);
    }
  }

  private Location place(StudyRequest.Output output) throws IOException {
    Location here = platform.workingFolder();
    String folder = output.folder();
    return folder == null ? Ownership.lastUsed(here, NAME) : here.resolve(folder);
  }

  /** Returns the plan that a resume continues. It refuses a folder that the mode may not use. */
  private @Nullable Plan storedPlan(StudyRequest.Output output, Location place) throws IOException {
    if (output.takesNewFolder()) {
      return null;
    }
    Ownership.checkIsNoFile(place);
    if (output.mode() == Mode.NEW
        && (place.resolve(CSV).exists() || place.resolve(Plan.FILE).exists())) {
      throw Admission.occupied(place);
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

  private void rehearse(LeagueRequest request, Fixtures fixtures, Location place)
      throws IOException {
    for (Plan.Change change : request.changes()) {
      Names.match(change.setting(), OWN_FLAGS.keySet())
          .ifPresent(
              key -> frontEnd.note(change.flag() + " has no effect; use " + OWN_FLAGS.get(key)));
    }
    Engine engine = engine(FrontEnd.NONE);
    for (Map.Entry<String, Draft> cell : fixtures.drafts().entrySet()) {
      StudyRequest study = study(cell, place, request.output().mode(), null);
      Scenario scenario =
          (request.output().takesNewFolder() ? engine.check(study) : engine.rehearse(study))
              .scenario();
      if (scenario.ues().size() > 1 || !scenario.sweep().isEmpty()) {
        throw new BadInputException(
            Paths.find(cell.getValue().tree(), scenario.sweep().isEmpty() ? "ues" : "sweep"),
            "a scenario of the league needs one UE count and no sweep, and %s would have %s"
                .formatted(cell.getKey(), scenario.sweep().isEmpty() ? scenario.ues() : "a sweep"));
      }
    }
  }

  /** The plan comes last, so that it never lists a study that is yet to be replaced. */
  private void begin(Mode mode, Fixtures fixtures, StudyFolder folder) throws IOException {
    if (mode == Mode.OVERWRITE) {
      folder.file(CSV).delete();
      folder.file(Plan.FILE).delete();
    }
    Engine engine = engine(frontEnd);
    for (Map.Entry<String, Draft> cell : fixtures.drafts().entrySet()) {
      engine.begin(study(cell, folder.folder(), mode, null));
    }
    fixtures.plan().write(folder);
  }

  private Match match(String cell, Point point, List<String> entrants, Timed timed) {
    Lineup lineup = new Lineup(catalog, point.scenario());
    Map<String, Match.Result> results = new LinkedHashMap<>();
    for (String entrant : entrants) {
      String name = lineup.nameOf(entrant);
      int index = point.scenario().schedulers().indexOf(name);
      if (index >= 0) {
        results.put(
            entrant,
            new Match.Result(
                point.schedulers().get(index),
                lineup.fullName(name),
                lineup.isContiguous(name),
                timed.microsPerSlot(index)));
      }
    }
    return new Match(cell, point, results);
  }

  private Ownership own(StudyRequest.Output output, Location place) {
    try {
      return output.takesNewFolder()
          ? Ownership.ofNew(platform.workingFolder(), NAME)
          : Ownership.of(place);
    } catch (IOException e) {
      throw BadInputException.unwritable(place, e);
    }
  }

  private Engine engine(FrontEnd follower) {
    return new Engine(platform, plugins, catalog, follower);
  }

  private static StudyRequest study(
      Map.Entry<String, Draft> cell, Location league, Mode mode, @Nullable Integer threads) {
    StudyRequest.Output output =
        new StudyRequest.Output(league.resolve(cell.getKey()).absolute(), mode, false);
    return new StudyRequest(cell.getValue(), List.of(), false, new SeedSearch(), output, threads);
  }
}
