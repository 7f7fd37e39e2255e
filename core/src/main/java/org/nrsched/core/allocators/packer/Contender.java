package org.nrsched.core.allocators.packer;

import org.nrsched.core.Candidate;
import org.nrsched.core.nr.Bwp;

/**
 * One UE as the packer's search sees it: an interval of chunks is worth the sum of its RBs' rates,
 * up to a cap. This model gives nothing for padding with bad RBs, whatever the effective-MCS rule.
 * Position p is the boundary below chunk p, and values are {@link Score}s.
 */
@SuppressWarnings("NullAway.Init") // reset() comes first.
final class Contender {
  /**
   * RBs of a chunk that a UE does not need go to a neighbour, for about this share of their price.
   */
  private static final int SPARE_RB_SCORE = Score.of(0.75);

  private final int[] scoreOfSubband = new int[Bwp.MAX_RBS];
  private final int[] scoreBelow = new int[Bwp.MAX_RBS + 1];

  /** By start: minus the score below the start, tagged with the start. */
  private final int[] startScores = new int[Bwp.MAX_RBS + 1];

  /** By end: the score below the end, tagged with the earliest start that stays under the cap. */
  private final int[] endScores = new int[Bwp.MAX_RBS + 1];

  /** By end: the score of the shortest interval that reaches the cap, tagged with its start. */
  private final int[] wholeScores = new int[Bwp.MAX_RBS + 1];

  /** By end: what {@link #offer} returned in the last sweep. */
  final int[] offers = new int[Bwp.MAX_RBS + 1];

  private int openStart;

  Candidate ue;

  final Bid bid = new Bid();

  void reset(RbDemand demand, RbChunks chunks, double rbPrice, double bonusRbs) {
    ue = demand.ue;
    double scale = Math.min(1 / rbPrice, Score.MAX_RB_PRICES / demand.peakDensity());
    int cap =
        Math.max(
            Score.LEAST,
            Score.of(Math.min(Score.MAX_RB_PRICES * (Bwp.MAX_RBS + 1), scale * demand.cap())));
    double earnedRbs = demand.value() >= RbDemand.payloadValue(ue) ? bonusRbs : 0;
    int whole = cap + Score.of(earnedRbs);
    demand.scoresPerRb(scoreOfSubband, scale);
    bid.open(
        Score.of(Math.max(0, scale * demand.value() - demand.rbs() + earnedRbs)), demand.rbs());
    for (int chunk = 0; chunk < chunks.count(); chunk++) {
      startScores[chunk] = chunk - scoreBelow[chunk];
      scoreBelow[chunk + 1] = scoreBelow[chunk] + chunks.sum(chunk, scoreOfSubband);
    }
    for (int end = 1, start = 0; end <= chunks.count(); end++) {
      int runStart = chunks.runStart(end - 1);
      int least = scoreBelow[end] - cap;
      start = Math.max(start, runStart);
      // The start mostly moves by up to two chunks, and a branch would be mispredicted.
      start += 1 + ((least - scoreBelow[start]) >> 31);
      start += 1 + ((least - scoreBelow[start]) >> 31);
      while (scoreBelow[start] <= least) {
        start++;
      }
      endScores[end] = start < end ? scoreBelow[end] + start : Score.NEVER + end - 1;
      wholeScores[end] = Score.NEVER;
      if (start > runStart) {
        float spareShare =
            (float) (least - scoreBelow[start - 1]) / (scoreBelow[start] - scoreBelow[start - 1]);
        wholeScores[end] =
            whole + SPARE_RB_SCORE * (int) (spareShare * chunks.rbs(start - 1)) + start - 1;
      }
    }
  }

  void startSweep() {
    openStart = 0;
  }

  /**
   * Returns the best {@code before[start] + value(start, end)}, tagged with its start. Call it for
   * end = 1, 2, 3… The sweep follows one start at a time, which is exact until the cap pushes that
   * start up.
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
