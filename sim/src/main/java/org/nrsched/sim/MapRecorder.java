package org.nrsched.sim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nrsched.core.Grid;
import org.nrsched.core.Ue;
import org.nrsched.core.nr.Interval;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;

/** Keeps the grants of a window of slots in the middle of a drop. */
final class MapRecorder {
  private final int firstSlot;
  private final int slots;
  private final List<DropResult.Tile> tiles = new ArrayList<>();

  MapRecorder(Scenario scenario, boolean records) {
    firstSlot = scenario.firstMapSlot();
    slots = records ? scenario.mapSlots() : 0;
  }

  void add(Grid grid, Assignment assignment, Ue ue) {
    int slot = assignment.slot();
    if (slot < firstSlot || slot >= firstSlot + slots) {
      return;
    }
    for (Interval run : assignment.resources().runs()) {
      double cqi =
          IntStream.range(run.startRb(), run.endRb())
              .map(rb -> ue.cqiAt(grid.subbands().groupOf(rb)))
              .average()
              .orElseThrow();
      tiles.add(
          new DropResult.Tile(
              slot,
              assignment.ue(),
              run.startRb(),
              run.rbs(),
              assignment.mcs(),
              assignment.rank(),
              Math.rint(10 * cqi) / 10,
              assignment.isRetransmission()
                  ? Math.min(requireNonNull(ue.failedBlock()).delayMs(), ue.delayBudgetMs())
                  : ue.holDelayMs(),
              assignment.isRetransmission()));
    }
  }

  List<DropResult.Tile> tiles() {
    return tiles;
  }
}
