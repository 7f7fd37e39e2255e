package org.nrsched.study.league;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Catalog;
import org.nrsched.core.Scheduler;
import org.nrsched.core.internal.SchedulerName;
import org.nrsched.core.nr.Waveform;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.folder.Point;
import org.nrsched.study.input.BadInputException;
import org.nrsched.study.input.Node;
import org.nrsched.study.input.Place;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.run.Engine;
import org.nrsched.study.run.FrontEnd;
import org.nrsched.study.run.Platform;
import org.nrsched.study.run.SeedSearch;
import org.nrsched.study.run.StudyRequest;
import org.nrsched.study.scenario.Draft;

/**
 * Runs one study for each cell, in a folder of its own.
 *
 * @param platform where drops run
 * @param plugins where the user's schedulers come from
 * @param catalog every scheduler, the user's too
 * @param schedulers the entrants; the first is the baseline
 */
public record League(Platform platform, Plugins plugins, Catalog catalog, List<String> schedulers) {
  public static final String CSV = "league.csv";

  /**
   * Returns a cell's scenario with the entrants that may play there. It rejects what is wrong with
   * either.
   */
  public Draft prepare(Roster.Cell cell, int firstSeed, List<UnaryOperator<Draft>> changes) {
    Draft draft = cell.draft();
    for (UnaryOperator<Draft> change : changes) {
      draft = change.apply(draft);
    }
    Scenario scenario = draft.variants().get(0).scenario();
    List<String> names =
        schedulers.stream()
            .filter(name -> suits(name, scenario))
            .map(name -> nameIn(name, scenario))
            .distinct()
            .toList();
    if (!suits(schedulers.get(0), scenario)) {
      throw new BadInputException(
          "--baseline", schedulers.get(0) + " cannot be used in the cell " + cell.name());
    }
    return draft
        .with("schedulers", Node.Items.ofTexts(names, Place.of("--schedulers")))
        .with(
            "firstSeed",
            Draft.valueOf(
                "--first-seed", "firstSeed", Integer.toString(firstSeed + cell.seedOffset())));
  }

  public Match play(
      String name,
      Draft prepared,
      StudyRequest.Output output,
      @Nullable Integer threads,
      FrontEnd frontEnd)
      throws IOException {
    Timed timed = new Timed(frontEnd);
    Point point =
        new Engine(platform, plugins, catalog, timed)
            .run(new StudyRequest(prepared, List.of(), false, new SeedSearch(), output, threads))
            .results()
            .points()
            .get(0);
    Map<String, Match.Result> results = new LinkedHashMap<>();
    for (String entrant : schedulers) {
      int index = point.scenario().schedulers().indexOf(nameIn(entrant, point.scenario()));
      if (index >= 0) {
        results.put(
            entrant,
            new Match.Result(
                point.schedulers().get(index),
                scheduler(entrant).allocator().isContiguous(),
                timed.microsPerSlot(index)));
      }
    }
    return new Match(name, point, results);
  }

  private boolean suits(String name, Scenario scenario) {
    return scheduler(name).allocator().isContiguous()
        || scenario.grid().waveform() == Waveform.CP_OFDM;
  }

  /** Full buffers have no deadlines, so there the metrics that serve deadlines give way to pf. */
  private String nameIn(String name, Scenario scenario) {
    SchedulerName parts = SchedulerName.parse(name, "mlwdf");
    boolean yields =
        Match.hasOnlyFullBuffers(scenario)
            && List.of("mlwdf", "deadline").contains(scheduler(name).metric().name());
    return yields
        ? new SchedulerName(
                scheduler(name).allocator().name(),
                "pf",
                parts.options().stream().filter(option -> !option.startsWith("loss=")).toList())
            .toString()
        : name;
  }

  private Scheduler scheduler(String name) {
    return BadInputException.at("--schedulers", () -> catalog.scheduler(name, "mlwdf"));
  }
}
