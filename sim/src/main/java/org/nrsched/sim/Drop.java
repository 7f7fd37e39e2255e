package org.nrsched.sim;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nrsched.core.Allocation;
import org.nrsched.core.Catalog;
import org.nrsched.core.Metric;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;

/**
 * One seed at one point of a study: a pure function of its components. All schedulers advance
 * together, slot by slot, on one channel and one stream of packets.
 */
public record Drop(Scenario scenario, Traces traces, int ues, int seed) {
  /** Raise it when a release gives other results for the same scenario and seed. */
  public static final int MODEL_VERSION = 2;

  /** Watches the schedulers at work. A scheduler is an index into the scenario's list. */
  public interface Listener {
    Listener NONE = new Listener() {};

    default void scheduled(int index, int slot, Scheduler scheduler, Allocation allocation) {}

    default void timed(int index, long nanos) {}

    default void slotDone() {}
  }

  /** Simulates the drop. An interrupt ends it with a {@link CancellationException}. */
  public DropResult run(Catalog catalog, Listener listener) {
    return run(catalog, listener, deployment -> deployment.channels(traces));
  }

  /** Simulates the drop on channels of the caller's making. */
  public DropResult run(
      Catalog catalog, Listener listener, Function<Deployment, UeChannel.Factory> channels) {
    Deployment deployment = new Deployment(scenario);
    UeChannel.Factory factory = channels.apply(deployment);
    List<Terminal> terminals =
        IntStream.range(0, ues)
            .mapToObj(
                ue -> new Terminal(scenario, deployment, traces, factory, new Streams(seed, ue)))
            .toList();
    List<Referee> referees =
        IntStream.range(0, scenario.schedulers().size())
            .mapToObj(index -> new Referee(this, index, catalog, listener))
            .toList();
    try {
      Metric sumRate = catalog.scheduler("dase", "sum-rate").metric();
      List<Cell> cells =
          referees.stream()
              .map(
                  referee ->
                      new Cell(this, deployment.config().sampling(), terminals, referee, sumRate))
              .toList();
      simulate(terminals, new EmptyCell(scenario, terminals, catalog), cells, listener);
      List<DropResult.Place> places =
          terminals.stream()
              .map(
                  ue ->
                      new DropResult.Place(ue.classIndex, ue.budget.distanceM(), ue.budget.snrDb()))
              .toList();
      return new DropResult(
          DropResult.FORMAT_VERSION,
          seed,
          offeredRbs(),
          places,
          cells.stream().map(Cell::finish).toList());
    } finally {
      referees.forEach(Referee::close);
    }
  }

  private void simulate(
      List<Terminal> terminals, EmptyCell alone, List<Cell> cells, Listener listener) {
    Frame frame = new Frame(scenario);
    for (int slot = 0; slot < scenario.totalSlots(); slot++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      for (Terminal terminal : terminals) {
        terminal.advance(slot, frame.knownChannelSlot(slot));
      }
      alone.step(slot);
      for (Cell cell : cells) {
        cell.step(slot);
      }
      listener.slotDone();
    }
  }

  private long offeredRbs() {
    Frame frame = new Frame(scenario);
    Slot slot = scenario.limits().applyTo(new Slot(scenario.grid()));
    long freeRbs =
        IntStream.range(0, slot.grid().bwp().rbs()).filter(rb -> !slot.isReserved(rb)).count();
    return freeRbs
        * IntStream.range(scenario.warmupSlots(), scenario.totalSlots())
            .filter(index -> frame.dataResPerRb(index) > 0)
            .count();
  }
}
