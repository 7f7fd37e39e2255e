package org.nrsched.core.allocators.packer;

import org.nrsched.core.Candidate;
import org.nrsched.core.Limits;
import org.nrsched.core.allocators.Pool;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.RbGroups;

/**
 * Moves every end of a layout by a few RBs at once, to where the exact TBS is worth most. The order
 * stays; a UE can gain its first RBs or lose its last. The result is legal under the limits.
 */
final class Polish {

  private static final int NONE = -1;

  /** For one UE and each position: the best value so far, and its own interval's start and end. */
  private static final class Layer {
    final double[] values = new double[Bwp.MAX_RBS + 1];
    final int[] starts = new int[Bwp.MAX_RBS + 1];
    final int[] ends = new int[Bwp.MAX_RBS + 1];
    int first;
    int last;
  }

  private final Pool<Layer> layers = new Pool<>(Layer::new);
  private final double[] best = new double[Bwp.MAX_RBS + 1];

  static double mostSteps(Layout layout, int reach) {
    return layout.size * Math.pow(2.0 * reach + 1, 2) / 2;
  }

  /**
   * Moves ends by up to {@code reach} units, and returns the number of intervals that were valued.
   * Emptying a queue is worth {@code bonus} more.
   */
  int improve(Layout layout, Limits limits, int reach, double bonus) {
    RbGroups units = limits.units();
    int steps = 0;
    int known = 0;
    best[0] = 0;
    for (int i = 0; i < layout.size; i++) {
      Layer layer = layers.get(i);
      int nearStart = units.groupOf(layout.startRbs[i]);
      int nearEnd = units.groupOf(layout.endRbs[i]);
      int own = reach + limits.sizeGapRbs(layout.endRbs[i] - layout.startRbs[i]) / 2;
      layer.first = Math.max(1, nearEnd - own);
      layer.last = Math.max(known, Math.min(units.count(), nearEnd + own));
      for (; known < layer.last; known++) {
        best[known + 1] = best[known];
      }
      steps += fill(layer, layout.ues[i], limits, nearStart - own, nearStart + own, bonus);
    }
    readBack(layout, units, known);
    return steps;
  }

  private int fill(
      Layer layer, Candidate ue, Limits limits, int lowestStart, int highestStart, double bonus) {
    RbGroups units = limits.units();
    double cap = RbDemand.payloadValue(ue);
    int steps = 0;
    double value = 0;
    int chosenStart = NONE;
    int chosenEnd = NONE;
    for (int end = layer.first; end <= layer.last; end++) {
      if (best[end] >= value) {
        value = best[end];
        chosenStart = NONE;
      }
      int endRb = units.startRb(end);
      int firstStart =
          Math.max(
              lowestStart,
              limits.isFree(endRb - 1) ? units.groupOf(limits.runStart(endRb - 1)) : end);
      for (int start = Math.min(end - 1, highestStart);
          start >= firstStart && best[start] + cap + bonus > value;
          start--) {
        int startRb = units.startRb(start);
        double served =
            limits.allowsShape(startRb, endRb - startRb) ? ue.served(startRb, endRb - startRb) : 0;
        served += served >= cap ? bonus : 0;
        steps++;
        if (best[start] + served > value) {
          value = best[start] + served;
          chosenStart = start;
          chosenEnd = end;
        }
      }
      layer.values[end] = value;
      layer.starts[end] = chosenStart;
      layer.ends[end] = chosenEnd;
    }
    System.arraycopy(layer.values, layer.first, best, layer.first, layer.last - layer.first + 1);
    return steps;
  }

  private void readBack(Layout layout, RbGroups units, int known) {
    layout.value = best[known];
    for (int i = layout.size - 1, end = known; i >= 0; i--) {
      Layer layer = layers.get(i);
      end = Math.min(end, layer.last);
      boolean placed = end >= layer.first && layer.starts[end] != NONE;
      layout.endRbs[i] = units.startRb(placed ? layer.ends[end] : end);
      end = placed ? layer.starts[end] : end;
      layout.startRbs[i] = units.startRb(end);
    }
  }
}
