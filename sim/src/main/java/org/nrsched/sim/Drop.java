package org.nrsched.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nrsched.core.Catalog;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;

/** One seed at one point of a study. Its result is a pure function of its components. */
public record Drop(Scenario scenario, Traces traces, int ues, int seed) {
  /** Raise it when a release gives other results for the same scenario and seed. */
  public static final int MODEL_VERSION = 2;

  /** Simulates the drop. An interrupt ends it with a {@link CancellationException}. */
  public DropResult run(Catalog catalog, DropListener listener) {
    try (SlotLoop loop = start(catalog, listener)) {
      return loop.runToEnd();
    }
  }

  /** Returns the drop before its first slot, for the caller to step and to close. */
  public SlotLoop start(Catalog catalog, DropListener listener) {
    return start(catalog, listener, deployment -> deployment.channels(traces));
  }

  /** The same, on channels of the caller's making. */
  public SlotLoop start(
      Catalog catalog, DropListener listener, Function<Deployment, UeChannel.Factory> channels) {
    Deployment deployment = new Deployment(scenario);
    UeChannel.Factory factory = channels.apply(deployment);
    List<Terminal> terminals =
        IntStream.range(0, ues)
            .mapToObj(
                ue -> new Terminal(scenario, deployment, traces, factory, new Streams(seed, ue)))
            .toList();
    Decoder decoder = new Decoder(scenario, deployment.config().sampling());
    List<Cell> cells = new ArrayList<>();
    for (int index = 0; index < scenario.schedulers().size(); index++) {
      CheckedScheduler scheduler =
          new CheckedScheduler(scenario, index, ues, seed, catalog, listener);
      cells.add(
          new Cell(
              scenario,
              terminals,
              scheduler,
              new Retransmissions(scheduler.isContiguous(), catalog),
              decoder,
              new MapRecorder(scenario, seed)));
    }
    return new SlotLoop(
        scenario, seed, terminals, new EmptyCell(scenario, terminals, catalog), cells, listener);
  }
}
