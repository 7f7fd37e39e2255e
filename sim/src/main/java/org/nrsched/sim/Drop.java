package org.nrsched.sim;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.nrsched.core.Catalog;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.control.ControlAir;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.sim.control.ControlDownlink;
import org.nrsched.sim.deployment.Deployment;
import org.nrsched.sim.deployment.Footprint;
import org.nrsched.sim.deployment.Placement;
import org.nrsched.sim.deployment.Streams;
import org.nrsched.sim.deployment.Terminal;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Control;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.threads.Crew;

/** One seed at one point of a study. Its result is a pure function of its components. */
public record Drop(Scenario scenario, Traces traces, int ues, int seed) {
  /** Raise this version when a release gives other results for the same scenario and seed. */
  public static final int MODEL_VERSION = 4;

  /** A smaller drop ends before the JIT does, which has better use for a spare core. */
  private static final long SHARED_FROM_LANES = 4_000_000;

  /** Simulates the drop. An interrupt ends it with a {@link CancellationException}. */
  public DropResult run(Catalog catalog, DropListener listener) {
    return run(catalog, listener, Crew.ALONE);
  }

  /** Simulates the drop, with the same result, on as many threads as a crew has to spare. */
  public DropResult run(Catalog catalog, DropListener listener, Crew crew) {
    return run(catalog, listener, crew, deployment -> deployment.channels(seed));
  }

  /** The same, sooner if it follows a drop of its seed with more UEs. */
  public DropResult run(Catalog catalog, DropListener listener, Crew crew, SharedReports reports) {
    return run(catalog, listener, crew, deployment -> reports.channels(this, deployment));
  }

  private DropResult run(
      Catalog catalog,
      DropListener listener,
      Crew crew,
      Function<Deployment, UeChannel.Factory> channels) {
    try (SlotLoop loop =
        start(catalog, listener, workInLanes() < SHARED_FROM_LANES ? Crew.ALONE : crew, channels)) {
      return loop.runToEnd();
    }
  }

  /** Returns the drop before its first slot, for the caller to step and to close. */
  public SlotLoop start(Catalog catalog, DropListener listener) {
    return start(catalog, listener, Crew.ALONE, deployment -> deployment.channels(seed));
  }

  /** Starts the drop on channels of the caller's making. */
  public SlotLoop start(
      Catalog catalog,
      DropListener listener,
      Crew crew,
      Function<Deployment, UeChannel.Factory> channels) {
    Deployment deployment = new Deployment(scenario, traces);
    int count = scenario.totalUes(ues, deployment.cellCount());
    Kernels.expect(workInLanes());
    UeChannel.Factory factory = channels.apply(deployment);
    IntFunction<Placement> placements = deployment.placements(seed);
    Terminal[] terminals = new Terminal[count];
    crew.forEach(
        count,
        ue ->
            terminals[ue] =
                new Terminal(
                    scenario, traces, placements.apply(ue), factory, new Streams(seed, ue)));
    List<Air> airs =
        scenario.schedulers().stream()
            .map(name -> Air.silent(scenario.sharedChannel().direction(), deployment.cellCount()))
            .toList();
    Control control = scenario.control();
    List<ControlAir> controlAirs =
        control == null
            ? List.of()
            : airs.stream()
                .map(
                    air ->
                        new ControlAir(air.cells(), control.coreset(scenario.carrier().bwp(), 0)))
                .toList();
    ControlDownlink controlDownlink =
        control != null && scenario.isUplink() ? new ControlDownlink(scenario, traces, seed) : null;
    return new SlotLoop(
        new DropSetup(
            this, deployment.config(), catalog, listener, crew, airs, controlAirs, controlDownlink),
        deployment.cells(),
        List.of(terminals));
  }

  private long workInLanes() {
    return Footprint.workInLanes(scenario, traces, ues);
  }
}
