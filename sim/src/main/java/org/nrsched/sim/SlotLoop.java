package org.nrsched.sim;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.nrsched.core.Slot;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Tally;

/**
 * A drop under way. All schedulers advance together, on one channel and one stream of packets. A
 * slot has two halves, so that a caller can see what a scheduler will be asked before it answers.
 * Not thread-safe.
 */
public final class SlotLoop implements AutoCloseable {
  private final Scenario scenario;
  private final Frame frame;
  private final int seed;
  private final List<Terminal> terminals;
  private final EmptyCell emptyCell;
  private final List<Cell> cells;
  private final DropListener listener;
  private int slot;
  private boolean begun;

  SlotLoop(
      Scenario scenario,
      int seed,
      List<Terminal> terminals,
      EmptyCell emptyCell,
      List<Cell> cells,
      DropListener listener) {
    this.scenario = scenario;
    this.seed = seed;
    this.terminals = terminals;
    this.emptyCell = emptyCell;
    this.cells = cells;
    this.listener = listener;
    frame = new Frame(scenario);
  }

  /** Returns the number of the slot that is under way, or else of the next. */
  public int slot() {
    return slot;
  }

  public boolean isDone() {
    return slot == scenario.totalSlots();
  }

  /**
   * Packets arrive, UEs report, retransmissions are sent, and each scheduler's slot is drawn up.
   */
  public void beginSlot() {
    expect(!begun && !isDone(), "no slot is left to begin");
    begun = true;
    int knownChannelSlot = frame.knownChannelSlot(slot);
    for (Terminal terminal : terminals) {
      terminal.advance(slot, knownChannelSlot);
    }
    emptyCell.step(slot);
    for (Cell cell : cells) {
      cell.beginSlot(slot);
    }
  }

  /** Returns what a scheduler is about to be asked; nothing in a slot that carries no data. */
  public Optional<Slot> question(int scheduler) {
    expect(begun, "no slot has begun");
    return cells.get(scheduler).question();
  }

  /** Each scheduler grants, its blocks cross the link, and late packets are lost. */
  public void endSlot() {
    expect(begun, "no slot has begun");
    begun = false;
    for (Cell cell : cells) {
      cell.endSlot(slot);
    }
    slot++;
    listener.slotDone();
  }

  /** Returns what one UE has counted so far under a scheduler. It goes on changing. */
  public Tally tally(int scheduler, int ue) {
    return cells.get(scheduler).tally(ue);
  }

  /** Steps through the slots that are left, and returns the result. Call it once. */
  public DropResult runToEnd() {
    while (!isDone()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      beginSlot();
      endSlot();
    }
    return new DropResult(
        DropResult.FORMAT_VERSION,
        seed,
        offeredRbs(),
        terminals.stream().map(Terminal::place).toList(),
        cells.stream().map(Cell::finish).toList());
  }

  /** Closes the schedulers. */
  @Override
  public void close() {
    cells.forEach(Cell::close);
  }

  private long offeredRbs() {
    Slot whole = scenario.limits().applyTo(new Slot(scenario.grid()));
    long freeRbs =
        IntStream.range(0, whole.grid().bwp().rbs()).filter(rb -> !whole.isReserved(rb)).count();
    return freeRbs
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
