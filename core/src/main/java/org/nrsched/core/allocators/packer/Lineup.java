package org.nrsched.core.allocators.packer;

import org.nrsched.core.allocators.Pool;
import org.nrsched.core.nr.Bwp;

/**
 * Turns an auction's result into a legal one. It orders the UEs by where they fit best, and finds
 * the best cells for that order by dynamic programming, with each UE once or not at all.
 */
final class Lineup {
  private final Contender[] order = new Contender[Bwp.MAX_RBS];
  private final Pool<int[]> layers = new Pool<>(() -> new int[Bwp.MAX_RBS + 1]);

  /** Fills a layout, and returns its score in the contenders' model. */
  int arrange(Auction auction, Layout layout) {
    int count = auction.size();
    Cells cells = auction.cells();
    for (int i = 0; i < count; i++) {
      int at = i;
      for (; at > 0 && order[at - 1].bid.home() > auction.ue(i).bid.home(); at--) {
        order[at] = order[at - 1];
      }
      order[at] = auction.ue(i);
    }
    for (int i = 0; i < count; i++) {
      add(order[i], layers.get(i), layers.get(i + 1), cells.count());
    }
    layout.size = count;
    for (int i = count - 1, end = cells.count(); i >= 0; i--) {
      Contender ue = order[i];
      int[] after = layers.get(i + 1);
      if (after[end] == layers.get(i)[end]) {
        int rb = end == 0 ? cells.startRb(0) : cells.endRb(end - 1);
        layout.set(i, ue.ue, rb, rb);
      } else {
        while (after[end - 1] == after[end]) {
          end--;
        }
        layout.set(i, ue.ue, cells.startRb(Score.tag(ue.offers[end])), cells.endRb(end - 1));
        end = Score.tag(ue.offers[end]);
      }
    }
    return layers.get(count)[cells.count()];
  }

  private static void add(Contender ue, int[] before, int[] after, int cells) {
    ue.startSweep();
    for (int end = 1, best = 0; end <= cells; end++) {
      best = Math.max(best, Math.max(before[end], Score.untagged(ue.offer(before, end))));
      after[end] = best;
    }
  }
}
