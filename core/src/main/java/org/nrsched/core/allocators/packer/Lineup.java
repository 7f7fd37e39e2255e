package org.nrsched.core.allocators.packer;

import org.nrsched.core.allocators.Pool;
import org.nrsched.core.nr.Bwp;

/**
 * Turns an auction's result into a legal one. It orders the UEs by where they fit best, and finds
 * the best chunks for that order by dynamic programming, with each UE once or not at all.
 */
final class Lineup {
  private final Contender[] order = new Contender[Bwp.MAX_RBS];
  private final Pool<int[]> layers = new Pool<>(() -> new int[Bwp.MAX_RBS + 1]);

  /** Fills a layout, and returns its score in the contenders' model. */
  int arrange(Auction auction, Layout layout) {
    int count = auction.size();
    RbChunks chunks = auction.chunks();
    for (int i = 0; i < count; i++) {
      int at = i;
      for (; at > 0 && order[at - 1].bid.home() > auction.ue(i).bid.home(); at--) {
        order[at] = order[at - 1];
      }
      order[at] = auction.ue(i);
    }
    for (int i = 0; i < count; i++) {
      add(order[i], layers.get(i), layers.get(i + 1), chunks.count());
    }
    layout.size = count;
    layout.orderDcis(auction);
    for (int i = count - 1, end = chunks.count(); i >= 0; i--) {
      Contender ue = order[i];
      int[] after = layers.get(i + 1);
      if (after[end] == layers.get(i)[end]) {
        int rb = end == 0 ? chunks.startRb(0) : chunks.endRb(end - 1);
        layout.set(i, ue.ue, rb, rb);
      } else {
        while (after[end - 1] == after[end]) {
          end--;
        }
        layout.set(i, ue.ue, chunks.startRb(Score.tag(ue.offers[end])), chunks.endRb(end - 1));
        end = Score.tag(ue.offers[end]);
      }
    }
    return layers.get(count)[chunks.count()];
  }

  private static void add(Contender ue, int[] before, int[] after, int chunks) {
    ue.startSweep();
    for (int end = 1, best = 0; end <= chunks; end++) {
      best = Math.max(best, Math.max(before[end], Score.untagged(ue.offer(before, end))));
      after[end] = best;
    }
  }
}
