package org.nrsched.core.adapters;

import org.nrsched.core.FailedBlock;
import org.nrsched.core.Grid;
import org.nrsched.core.Ue;
import org.nrsched.core.internal.Decibels;

/** The rank and the RBs that one block would have with a given margin. */
@SuppressWarnings("NullAway.Init") // reset() comes first.
final class BlockSizer {
  private final RiskOptions options;
  private Grid grid;
  private long bits;
  private int rank;
  private double expectedDb;
  private double oneLayerGainDb;
  private double oneLayerMarginDb;
  private double wantedDb;
  private double mostDb;

  BlockSizer(RiskOptions options) {
    this.options = options;
  }

  /** Takes a UE's next block, whose SINR is expected to be {@code sinrDb} at the block's rank. */
  void reset(Grid newGrid, Ue ue, double sinrDb, int chances) {
    FailedBlock block = ue.failedBlock();
    grid = newGrid;
    bits = block == null ? ue.payloadBits() : block.tbsBits();
    rank = block == null ? ue.rank() : block.rank();
    expectedDb = sinrDb;
    oneLayerGainDb = Decibels.of(rank);
    // A failed block keeps its rank.
    oneLayerMarginDb = block == null ? expectedDb - options.oneLayerDb : Double.POSITIVE_INFINITY;

    // A wider grant would crowd out the others, or spread an uplink UE's power thinner.
    int widestRbs = (int) Math.max(1, Math.min(grid.bwp().rbs() / 2.0, ue.fullPowerRbs()));
    mostDb = expectedDb - leastSinrDb(widestRbs, rank);
    if (mostDb > oneLayerMarginDb) {
      mostDb = Math.max(oneLayerMarginDb, expectedDb + oneLayerGainDb - leastSinrDb(widestRbs, 1));
    }
    wantedDb = options.decadeDb * decades(ue) / (chances * chances);
  }

  /** Returns by how many powers of ten a UE's loss target is stricter than 1%. */
  static double decades(Ue ue) {
    return ue.dropProbability() < 0.01 ? -2 - Math.log10(ue.dropProbability()) : 0;
  }

  /** Returns the margin at which the block has a share of what its loss target asks for. */
  double marginDb(double share) {
    return Math.min(mostDb, share * wantedDb);
  }

  int rank(double marginDb) {
    return marginDb > oneLayerMarginDb ? 1 : rank;
  }

  /** Returns the power that each layer gains if the margin lowers the rank. */
  double rankGainDb(double marginDb) {
    return rank(marginDb) < rank ? oneLayerGainDb : 0;
  }

  double rbs(double marginDb) {
    double sinrDb = expectedDb + rankGainDb(marginDb) - marginDb;
    int mcs = grid.maxMcs();
    while (mcs > 0 && !grid.isMcsFixed() && grid.neededSinrDb(mcs) > sinrDb + 0.01) {
      mcs--;
    }
    int bandRbs = grid.bwp().rbs();
    return (double) bits * bandRbs / grid.tbsBits(mcs, bandRbs, rank(marginDb));
  }

  /** Returns the SINR of the lowest MCS at which {@code rbs} RBs carry the block. */
  private double leastSinrDb(int rbs, int layers) {
    for (int mcs = 0; mcs <= grid.maxMcs(); mcs++) {
      if (grid.tbsBits(mcs, rbs, layers) >= bits) {
        return grid.neededSinrDb(mcs);
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
