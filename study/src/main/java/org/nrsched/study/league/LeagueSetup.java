package org.nrsched.study.league;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Catalog;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.input.Place;
import org.nrsched.input.text.Node;
import org.nrsched.study.scenario.Draft;

/**
 * Which schedulers run in which scenarios: a request, merged with any league that it resumes.
 *
 * @param plan the part that is stored for a later resume
 * @param drafts each scenario by its name, with the entrants that can run in it
 */
record LeagueSetup(Plan plan, Map<String, Draft> drafts) {
  /** A stored scenario keeps its stored settings, unless the request names it again. */
  static LeagueSetup of(
      LeagueRequest request,
      @Nullable Plan stored,
      Location folder,
      Location workingFolder,
      Catalog catalog) {
    BundledLeague bundled = BundledLeague.bundled();
    List<String> kept = stored == null ? List.of() : stored.cells();
    List<String> named =
        Objects.requireNonNullElse(
            request.scenarios(), kept.isEmpty() ? bundled.scenarioNames() : List.of());
    Map<String, BundledLeague.NamedScenario> fresh = new LinkedHashMap<>();
    bundled.find(named, workingFolder).forEach(scenario -> fresh.put(scenario.name(), scenario));
    List<String> scenarios = new ArrayList<>(kept);
    fresh.keySet().stream().filter(name -> !kept.contains(name)).forEach(scenarios::add);
    Plan plan =
        new Plan(
            Plan.FORMAT_VERSION,
            scenarios,
            request.entrants(bundled, stored, catalog),
            Objects.requireNonNullElse(
                request.firstSeed(), stored == null ? 1 : stored.firstSeed()),
            stored == null ? request.changes() : stored.changesAnd(request.changes()));

    Map<String, Draft> drafts = new LinkedHashMap<>();
    for (String name : scenarios) {
      Optional<Draft> own =
          fresh.containsKey(name) ? Optional.empty() : Plan.storedDraft(folder.resolve(name));
      Draft draft;
      if (own.isPresent()) {
        draft = changed(own.get(), request.changes());
        int storedSeed = own.get().bind().firstSeed();
        int shift = plan.firstSeed() - Objects.requireNonNull(stored).firstSeed();
        draft = seeded(draft, storedSeed + shift);
      } else {
        BundledLeague.NamedScenario scenario =
            fresh.containsKey(name) ? fresh.get(name) : missing(name, bundled, folder);
        draft =
            seeded(
                changed(scenario.draft(), plan.changes()),
                plan.firstSeed() + scenario.seedOffset());
      }
      drafts.put(name, withEntrants(name, draft, plan.schedulers(), catalog));
    }
    return new LeagueSetup(plan, drafts);
  }

  private static BundledLeague.NamedScenario missing(
      String name, BundledLeague bundled, Location folder) {
    if (!bundled.scenarioNames().contains(name)) {
      throw new BadInputException(
          folder.resolve(name),
          "this scenario's study is missing; name its file with --cells, or take it out of "
              + Plan.FILE);
    }
    return bundled.find(List.of(name), folder).get(0);
  }

  private static Draft changed(Draft draft, List<Plan.Change> changes) {
    Draft changed = draft;
    for (Plan.Change change : changes) {
      changed = changed.withText(change.flag(), change.setting(), change.value());
    }
    return changed;
  }

  private static Draft seeded(Draft draft, int firstSeed) {
    return draft.withText("--first-seed", "firstSeed", Integer.toString(firstSeed));
  }

  private static Draft withEntrants(
      String scenario, Draft draft, List<String> entrants, Catalog catalog) {
    EntrantResolver resolver = new EntrantResolver(catalog, draft.variants().get(0).scenario());
    List<String> names =
        entrants.stream().filter(resolver::suits).map(resolver::nameOf).distinct().toList();
    if (!resolver.suits(entrants.get(0))) {
      throw new BadInputException(
          "--baseline", entrants.get(0) + " cannot be used in the scenario " + scenario);
    }
    return draft.with("schedulers", Node.Items.ofTexts(names, Place.of("--schedulers")));
  }
}
