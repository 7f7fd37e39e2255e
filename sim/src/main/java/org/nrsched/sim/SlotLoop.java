package org.nrsched.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Slot;
import org.nrsched.sim.deployment.Terminal;
import org.nrsched.sim.mac.UeContext;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Timeline;
import org.nrsched.sim.stats.Totals;
import org.nrsched.sim.threads.Crew;

/**
 * A drop under way. All schedulers advance together, on one channel and one stream of packets. A
 * slot has two halves, so that a caller can see what a scheduler will be asked before it answers.
 * Not thread-safe.
 */
public final class SlotLoop implements AutoCloseable {
  private final Scenario scenario;

  private final int seed;
  private final List<Terminal> terminals;
  private final DropResult.@Nullable Cells network;

  /** By index. A cell that no UE attaches to sends nothing, and is left out. */
  private final Map<Integer, Cell> cells = new TreeMap<>();

  private final DropListener listener;
  private final List<Cell> inOrder;
  private final Crew crew;

  /** A plug-in runs on the drop's own thread, which is watched, and need not be thread-safe. */
  private final Crew grantingCrew;

  private final List<Timeline.Recorder> timelines;
  private final int binSlots;
  private int slot;
  private boolean begun;

  SlotLoop(DropSetup drop, DropResult.@Nullable Cells network, List<Terminal> terminals) {
    this.network = network;
    this.terminals = terminals;
    scenario = drop.scenario();
    seed = drop.seed();
    listener = drop.listener();
    terminals.stream()
        .collect(Collectors.groupingBy(terminal -> terminal.place.cell()))
        .forEach((index, own) -> cells.put(index, new Cell(drop, index, own)));
    inOrder = List.copyOf(cells.values());
    timelines = scenario.schedulers().stream().map(name -> new Timeline.Recorder()).toList();
    binSlots = Timeline.binSlots(scenario);
    crew = drop.crew();
    grantingCrew = inOrder.get(0).needsWatchedThread() || listener.needsOrder() ? Crew.ALONE : crew;
  }

  /** Returns the number of the slot that is under way, or else of the next. */
  public int slot() {
    return slot;
  }

  public boolean isDone() {
    return slot == scenario.totalSlots();
  }

  /** Packets arrive, UEs report, feedback comes in, and each scheduler's slot is drawn up. */
  public void beginSlot() {
    expect(!begun && !isDone(), "no slot is left to begin");
    begun = true;

    crew.forEach(inOrder.size(), cell -> inOrder.get(cell).beginSlot(slot));
  }

  /**
   * Returns what a scheduler is about to be asked in a cell; nothing if this slot has no data slot
   * left to grant, or the cell has no UE.
   */
  public Optional<Slot> schedulerInput(int scheduler, int cell) {
    expect(begun, "no slot has begun");
    return Optional.ofNullable(cells.get(cell))
        .flatMap(found -> found.under(scheduler).schedulerInput());
  }

  /** Each scheduler grants one data slot. In a TDD uplink, one slot may have to grant several. */
  public void grantNext() {
    expect(begun, "no slot has begun");
    inOrder.forEach(Cell::grantNext);
  }

  /**
   * Each scheduler makes the grants that are left, its blocks cross the link, and late packets are
   * lost.
   */
  public void endSlot() {
    grant();
    crew.forEach(inOrder.size(), cell -> inOrder.get(cell).endSlot());
    begun = false;
    countSlot();
  }

  private void grant() {
    expect(begun, "no slot has begun");
    grantingCrew.forEach(inOrder.size(), cell -> inOrder.get(cell).grantAndSend());
  }

  /**
   * Ends a slot and begins the next. Both steps only read the air, so a cell need not wait for the
   * others between them.
   */
  private void turnSlot() {
    grant();
    crew.forEach(
        inOrder.size(),
        cell -> {
          inOrder.get(cell).endSlot();
          inOrder.get(cell).beginSlot(slot + 1);
        });
    countSlot();
  }

  private boolean endsBin(int slotsDone) {
    return slotsDone % binSlots == 0 || slotsDone == scenario.totalSlots();
  }

  private void countSlot() {
    slot++;
    if (endsBin(slot)) {
      for (int scheduler = 0; scheduler < timelines.size(); scheduler++) {
        timelines
            .get(scheduler)
            .record(slot, totals(scheduler).stream().reduce(Totals.NONE, Totals::plus));
      }
    }
    listener.slotDone();
  }

  /** Returns what has become of each UE's packets so far under a scheduler. */
  public List<Totals> totals(int scheduler) {
    Totals[] byUe = new Totals[terminals.size()];
    for (Cell cell : inOrder) {
      for (UeContext context : cell.under(scheduler).ues()) {
        byUe[context.index()] = context.totals();
      }
    }
    return List.of(byUe);
  }

  /** Steps through the slots that are left, and returns the result. Call it once. */
  public DropResult runToEnd() {
    while (!isDone()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      if (!begun) {
        beginSlot();
      }
      if (network == null || endsBin(slot + 1)) {
        endSlot();
      } else {
        turnSlot();
      }
    }
    return new DropResult(
        DropResult.FORMAT_VERSION,
        seed,
        offeredRbs(),
        terminals.stream().map(terminal -> terminal.place).toList(),
        IntStream.range(0, scenario.schedulers().size()).mapToObj(this::finish).toList(),
        network);
  }

  /** Closes the schedulers. */
  @Override
  public void close() {
    cells.values().forEach(Cell::close);
  }

  private DropResult.Run finish(int scheduler) {
    DropResult.Outcome[] outcomes = new DropResult.Outcome[terminals.size()];
    DropResult.Work work = DropResult.Work.NONE;
    DropResult.OptimumShare optimum = DropResult.OptimumShare.NONE;
    List<DropResult.Tile> map = new ArrayList<>();
    for (Cell cell : cells.values()) {
      DropResult.Run part = cell.under(scheduler).finish();
      for (int i = 0; i < part.ues().size(); i++) {
        outcomes[cell.under(scheduler).ues().get(i).index()] = part.ues().get(i);
      }
      work = work.plus(part.work());
      optimum = optimum.plus(part.optimum());
      map.addAll(part.map());
    }
    return new DropResult.Run(
        List.of(outcomes), work, optimum, map, timelines.get(scheduler).finish());
  }

  private long offeredRbs() {
    Frame frame = new Frame(scenario);
    return (long) scenario.limits().freeRbs(scenario.grid())
        * (network == null ? 1 : network.cells().size())
        * IntStream.range(scenario.warmupSlots(), scenario.totalSlots())
            .filter(index -> frame.dataResPerRb(index) > 0)
            .count();
  }

  private static void expect(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalStateException(otherwise);
    }
  }
}
