package org.nrsched.study.league;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Catalog;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.run.StudyRequest;

/**
 * A league that a front end asks for. What is null comes from the stored league on a resume, and
 * else from the bundled one.
 *
 * @param scenarios bundled scenarios, presets or scenario files
 * @param baseline what all are compared with
 * @param schedulers the entrants, in place of the bundled ones
 * @param entered more entrants
 * @param firstSeed where seeds start, before each scenario's own offset
 * @param changes what is applied to every scenario, in order
 * @param output where the results go
 * @param threads how many drops run at once
 */
public record LeagueRequest(
    @Nullable List<String> scenarios,
    @Nullable String baseline,
    @Nullable List<String> schedulers,
    List<String> entered,
    @Nullable Integer firstSeed,
    List<Plan.Change> changes,
    StudyRequest.Output output,
    @Nullable Integer threads) {

  /** Returns the baseline and then the other entrants. A stored league keeps all its entrants. */
  List<String> entrants(BundledLeague bundled, @Nullable Plan stored, Catalog catalog) {
    List<String> earlier = new ArrayList<>();
    if (stored != null) {
      earlier.addAll(stored.schedulers());
    } else {
      earlier.add(Objects.requireNonNullElse(baseline, bundled.baseline()));
      earlier.addAll(schedulers == null ? bundled.schedulers() : List.of());
    }
    List<String> named =
        Stream.of(
                Stream.ofNullable(baseline).toList(),
                earlier,
                Objects.requireNonNullElse(schedulers, List.<String>of()),
                entered)
            .flatMap(List::stream)
            .map(String::strip)
            .distinct()
            .toList();
    return schedulers == null ? Plugins.withAdded(named, catalog) : named;
  }
}
