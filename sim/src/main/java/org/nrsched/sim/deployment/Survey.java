package org.nrsched.sim.deployment;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.radio.network.Couplings;
import org.nrsched.radio.spatial.Scattering;
import org.nrsched.radio.spatial.Spreads;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;

/**
 * The downlink of a deployment before any traffic, in one cell or in a network. It uses nothing of
 * the frame. Immutable.
 */
public final class Survey {
  /**
   * One UE: where it is, its distance from its cell, its SIR with every cell at full power, and the
   * spreads of its cell's rays if the channel has any.
   */
  public record Sample(
      int seed,
      int ue,
      DropResult.Location location,
      double distanceM,
      double sirDb,
      @Nullable Spreads spreads) {}

  private final DropResult.Cells cells;
  private final int uesPerSeed;
  private final IntFunction<IntFunction<Sample>> samplesOfSeed;

  public Survey(Scenario scenario, Traces files) {
    uesPerSeed =
        files.ues().isEmpty()
            ? scenario.totalUes(Collections.max(scenario.ues()), files.cellCount(scenario))
            : files.ues().size();
    if (scenario.network() == null) {
      LoneCell cell = new LoneCell(scenario);
      cells =
          new DropResult.Cells(
              scenario.cell().furthestM(), List.of(new DropResult.Cell("cell0", 0, 0, 0)));
      samplesOfSeed = seed -> ue -> cell.sample(new Streams(seed, ue));
    } else {
      CellNetwork network = new CellNetwork(scenario, files);
      cells = network.cells();
      samplesOfSeed =
          seed -> {
            IntFunction<Couplings> couplings = network.couplings(seed);
            return ue -> sample(seed, ue, network, couplings.apply(ue));
          };
    }
  }

  public DropResult.Cells cells() {
    return cells;
  }

  /**
   * Returns the UEs of the drops from a seed on, on all cores. One drop's UEs share their
   * shadowing, so many drops are needed.
   */
  public List<Sample> take(int firstSeed, int count) {
    return overDrops(firstSeed, count, uesPerSeed, samplesOfSeed);
  }

  /** Returns something of each of the first {@code count} UEs of the drops from a seed on. */
  public static <T> List<T> overDrops(
      int firstSeed, int count, int uesPerSeed, IntFunction<IntFunction<T>> ofSeed) {
    return IntStream.range(0, (count - 1) / uesPerSeed + 1)
        .parallel()
        .mapToObj(
            drop ->
                IntStream.range(0, Math.min(uesPerSeed, count - drop * uesPerSeed))
                    .mapToObj(ofSeed.apply(firstSeed + drop))
                    .toList())
        .flatMap(List::stream)
        .toList();
  }

  private static Sample sample(int seed, int ue, CellNetwork network, Couplings couplings) {
    Scattering scattering = couplings.serving().scattering();
    return new Sample(
        seed,
        ue,
        network.location(couplings),
        couplings.serving().geometry().groundM(),
        couplings.sinrDb(Double.NEGATIVE_INFINITY),
        scattering == null ? null : Spreads.of(scattering.rays()));
  }
}
