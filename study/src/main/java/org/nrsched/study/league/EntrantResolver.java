package org.nrsched.study.league;

import java.util.List;
import java.util.stream.Stream;
import org.nrsched.core.Adaptation;
import org.nrsched.core.Candidate;
import org.nrsched.core.Catalog;
import org.nrsched.core.LinkAdapter;
import org.nrsched.core.Metric;
import org.nrsched.core.Options;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.internal.Names;
import org.nrsched.core.internal.SchedulerName;
import org.nrsched.core.nr.Waveform;
import org.nrsched.input.BadInputException;
import org.nrsched.sim.scenario.Scenario;

/** Resolves an entrant of the league to the scheduler that it runs as in one scenario. */
record EntrantResolver(Catalog catalog, Scenario scenario) {
  private static final List<String> SERVING_DEADLINES = List.of("mlwdf", "deadline");

  boolean suits(String entrant) {
    return isContiguous(entrant) || scenario.grid().waveform() == Waveform.CP_OFDM;
  }

  boolean isContiguous(String entrant) {
    return scheduler(entrant).allocator().isContiguous();
  }

  /**
   * Full buffers have no deadlines, so there the metrics that serve deadlines give way to pf, and
   * take their options with them.
   */
  String nameOf(String entrant) {
    Scheduler scheduler = scheduler(entrant);
    if (!ScenarioResult.hasOnlyFullBuffers(scenario)
        || !SERVING_DEADLINES.contains(scheduler.metric().name())) {
      return entrant;
    }
    String allocator = scheduler.allocator().name();
    List<String> kept =
        options(entrant)
            .filter(
                option ->
                    isLink(option)
                        || reads(allocator, NoOptions.NAME, option)
                        || !reads(allocator, scheduler.metric().name(), option))
            .toList();
    return new SchedulerName(allocator, "pf", kept).toString();
  }

  /** Returns {@code ALLOCATOR:METRIC:link=ADAPTER}, and then any other options. */
  String fullName(String name) {
    Scheduler scheduler = scheduler(name);
    return new SchedulerName(
            scheduler.allocator().name(),
            scheduler.metric().name(),
            Stream.concat(
                    Stream.of("link=" + scheduler.adapter().name()),
                    options(name).filter(option -> !isLink(option)))
                .toList())
        .toString();
  }

  /**
   * Returns whether the allocator or the metric reads an option. The catalog refuses an option that
   * no part reads, and the link adapter of this probe reads none.
   */
  private boolean reads(String allocator, String metric, String option) {
    Catalog probe = catalog.withMetric(NoOptions::new).withAdapter(NoOptions::new);
    try {
      probe.scheduler(
          String.join(":", allocator, metric, "link=" + NoOptions.NAME, option), metric);
      return true;
    } catch (IllegalArgumentException unread) {
      return false;
    }
  }

  private Scheduler scheduler(String name) {
    return BadInputException.at("--schedulers", () -> catalog.scheduler(name, scenario.metric()));
  }

  private static Stream<String> options(String name) {
    return SchedulerName.parse(name, "").options().stream();
  }

  private static boolean isLink(String option) {
    return Names.fold(option).startsWith("link=");
  }

  /** A metric and a link adapter that reads no option. It never runs. */
  private static final class NoOptions implements Metric, LinkAdapter {
    static final String NAME = "league.no-options";

    @Override
    public String name() {
      return NAME;
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public void configure(Options options) {}

    @Override
    public double weight(Candidate candidate) {
      return 0;
    }

    @Override
    public void adapt(Slot slot, Ue ue, Adaptation adaptation) {}
  }
}
