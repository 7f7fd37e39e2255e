package org.nrsched.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nrsched.core.Grant;
import org.nrsched.core.Grid;
import org.nrsched.core.nr.Interval;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;

/** Keeps the grants of a window of slots in the middle of a study's first drop. */
public final class MapRecorder {
  private final int firstSlot;
  private final int slots;
  private final List<DropResult.Tile> tiles = new ArrayList<>();

  MapRecorder(Drop drop) {
    firstSlot = firstSlot(drop.scenario());
    slots = drop.seed() == drop.scenario().firstSeed() ? drop.scenario().mapSlots() : 0;
  }

  public static int firstSlot(Scenario scenario) {
    return scenario.warmupSlots()
        + Math.max(0, (scenario.countedSlots() - scenario.mapSlots()) / 2);
  }

  void add(int slot, Grid grid, Bearer bearer, Grant place, Grant first, boolean retransmission) {
    if (slot < firstSlot || slot >= firstSlot + slots) {
      return;
    }
    for (Interval run : place.intervals(grid)) {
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
              bearer.ue.holDelayMs(),
              retransmission));
    }
  }

  List<DropResult.Tile> tiles() {
    return tiles;
  }
}
