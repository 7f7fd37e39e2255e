package org.nrsched.sim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nrsched.core.Grant;
import org.nrsched.core.Grid;
import org.nrsched.core.nr.Interval;
import org.nrsched.sim.mac.Transmission;
import org.nrsched.sim.mac.UeContext;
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

  void add(int slot, Grid grid, Transmission sent) {
    if (slot < firstSlot || slot >= firstSlot + slots) {
      return;
    }
    UeContext bearer = sent.ue();
    Grant first = sent.block().first();
    for (Interval run : sent.rbs()) {
      double cqi =
          IntStream.range(run.startRb(), run.endRb())
              .map(rb -> bearer.ue.cqiAt(grid.subbands().groupOf(rb)))
              .average()
              .orElseThrow();
      tiles.add(
          new DropResult.Tile(
              slot,
              bearer.terminal.streams.ue(),
              run.startRb(),
              run.rbs(),
              first.mcs(),
              first.rank(),
              Math.rint(10 * cqi) / 10,
              sent.again()
                  ? Math.min(
                      requireNonNull(bearer.ue.failedBlock()).delayMs(), bearer.ue.delayBudgetMs())
                  : bearer.ue.holDelayMs(),
              sent.again()));
    }
  }

  List<DropResult.Tile> tiles() {
    return tiles;
  }
}
