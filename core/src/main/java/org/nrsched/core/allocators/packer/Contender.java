package org.nrsched.core.allocators.packer;

import org.nrsched.core.Candidate;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.McsTable;

/**
 * One UE as the packer's search sees it: an interval of cells is worth the sum of its RBs' rates,
 * up to a cap. This model gives nothing for padding with bad RBs, whatever the effective-MCS rule.
 * Position p is the boundary below cell p, and values are {@link Score}s.
 */
@SuppressWarnings("NullAway.Init") // reset() comes first.
final class Contender {
  /**
   * RBs of a cell that a UE does not need go to a neighbour, for about this share of their price.
   */
  private static final double SPARE_RB_WORTH = 0.75;

  private final double[] valueOfCqi = new double[McsTable.MAX_CQI + 1];
  private final double[] valueBelow = new double[Bwp.MAX_RBS + 1];

  /** By start: minus the score below it, tagged with the start. */
  private final int[] startScores = new int[Bwp.MAX_RBS + 1];

  /** By end: the score below it, tagged with the earliest start that stays under the cap. */
  private final int[] endScores = new int[Bwp.MAX_RBS + 1];

  /** By end: the score of the shortest interval that reaches the cap, tagged with its start. */
  private final int[] wholeScores = new int[Bwp.MAX_RBS + 1];

  /** By end: what {@link #offer} returned in the last sweep. */
  final int[] offers = new int[Bwp.MAX_RBS + 1];

  private int openStart;

  Candidate ue;

  final Bid bid = new Bid();

  void reset(Demand demand, Cells cells, double rbPrice) {
    ue = demand.ue;
    double scale = Math.min(1 / rbPrice, Score.MAX_RB_PRICES / demand.peakDensity());
    double cap = scale * demand.cap();
    demand.valuesPerRb(valueOfCqi, scale);
    bid.open(Score.of(Math.max(0, scale * demand.value() - demand.rbs())), demand.rbs());
    for (int cell = 0, start = 0; cell < cells.count(); cell++) {
      int end = cell + 1;
      valueBelow[end] = valueBelow[cell] + cells.sum(cell, ue.ue(), valueOfCqi);
      start = Math.max(start, cells.runStart(cell));
      while (valueBelow[end] - valueBelow[start] >= cap) {
        start++;
      }
      startScores[cell] = cell - Score.of(valueBelow[cell]);
      endScores[end] = start < end ? Score.of(valueBelow[end]) + start : Score.NEVER + cell;
      wholeScores[end] = Score.NEVER;
      if (start > cells.runStart(cell)) {

        double spareShare =
            (valueBelow[end] - valueBelow[start - 1] - cap)
                / (valueBelow[start] - valueBelow[start - 1]);
        wholeScores[end] =
            Score.of(cap + SPARE_RB_WORTH * (int) (spareShare * cells.rbs(start - 1))) + start - 1;
      }
    }
  }

  void startSweep() {
    openStart = 0;
  }

  /**
   * Returns the best {@code before[start] + value(start, end)}, tagged with its start. Call it for
   * end = 1, 2, 3… It follows one start at a time, which is exact until the cap moves that on.
   */
  int offer(int[] before, int end) {
    int start = Math.max(openStart, Score.tag(endScores[end]));
    int open = Math.max(before[start] + startScores[start], before[end - 1] + startScores[end - 1]);
    openStart = Score.tag(open);
    int whole = wholeScores[end];
    offers[end] = Math.max(open + Score.untagged(endScores[end]), before[Score.tag(whole)] + whole);
    return offers[end];
  }
}
