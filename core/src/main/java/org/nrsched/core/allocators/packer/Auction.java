package org.nrsched.core.allocators.packer;

import java.util.List;
import org.nrsched.core.Allocation;
import org.nrsched.core.allocators.Pool;
import org.nrsched.core.nr.Bwp;

/**
 * Packs the band with no limit on a UE's intervals, but a price for each: a longest path over
 * positions. Prices then move towards one interval for each UE, and each UE learns where it fits.
 */
final class Auction {
  private static final int IDLE = Bwp.MAX_RBS;

  private final RbChunks chunks = new RbChunks();
  private final Pool<Contender> pool = new Pool<>(Contender::new);
  private final Contender[] ues = new Contender[Bwp.MAX_RBS];
  private final int[] longest = new int[Bwp.MAX_RBS + 1];
  private final int[] winners = new int[Bwp.MAX_RBS + 1];
  private int size;

  void open(List<RbDemand> demands, double rbPrice, double bonusRbs, Allocation allocation) {
    size = demands.size();
    chunks.reset(allocation.limits(), allocation.slot().grid(), size);
    for (int i = 0; i < size; i++) {
      ues[i] = pool.get(i);
      ues[i].reset(demands.get(i), chunks, rbPrice, bonusRbs);
    }
  }

  int size() {
    return size;
  }

  Contender ue(int index) {
    return ues[index];
  }

  RbChunks chunks() {
    return chunks;
  }

  /** Returns whether any price is still moving. */
  boolean round() {
    for (int i = 0; i < size; i++) {
      ues[i].startSweep();
      ues[i].bid.startRound();
    }
    pack();
    for (int end = chunks.count(); end > 0; ) {
      if (winners[end] == IDLE) {
        end--;
      } else {
        int start = Score.tag(ues[winners[end]].offers[end]);
        ues[winners[end]].bid.win(start, end, longest[end] - longest[start]);
        end = start;
      }
    }
    boolean moved = false;
    for (int i = 0; i < size; i++) {
      if (!ues[i].bid.hasWon()) {
        findNearestMiss(ues[i]);
      }
      moved |= ues[i].bid.reprice();
    }
    return moved;
  }

  private void pack() {
    for (int end = 1; end <= chunks.count(); end++) {
      int best = longest[end - 1] + IDLE;
      for (int i = 0; i < size; i++) {
        best = Math.max(best, Score.untagged(ues[i].offer(longest, end)) - ues[i].bid.price() + i);
      }
      longest[end] = Score.untagged(best);
      winners[end] = Score.tag(best);
    }
  }

  private void findNearestMiss(Contender ue) {
    int best = Score.NEVER + 1;
    for (int end = 1; end <= chunks.count(); end++) {
      best = Math.max(best, Score.untagged(ue.offers[end]) - longest[end] + end);
    }
    ue.bid.miss(Score.tag(ue.offers[Score.tag(best)]), Score.tag(best), Score.untagged(best));
  }
}
