package org.nrsched.core.allocators.baseline;

import org.nrsched.core.Allocation;

/** Localized Expansion of Adjacent Positions: each UE spreads out from the best RB that it wins. */
public final class Leap extends GreedyPairAllocator<Leap.Block> {
  static final class Block extends GreedyPairAllocator.Holding {
    int startRb;

    /** The block cannot carry its payload below this size. */
    int leastRbs;
  }

  public Leap() {
    super(Block::new);
  }

  @Override
  public String name() {
    return "leap";
  }

  @Override
  public String description() {
    return "the best (UE, RB) pair first; a UE then only takes RBs beside its block";
  }

  @Override
  void findNext(Block block) {
    consider(block, units.groupOf(block.startRb) - 1);
    consider(block, units.groupOf(block.startRb + block.rbs));
  }

  @Override
  boolean add(Block block, int unit) {
    boolean isFirst = block.rbs == units.rbs(unit);
    block.startRb = isFirst ? units.startRb(unit) : Math.min(block.startRb, units.startRb(unit));
    if (isFirst || block.rbs >= block.leastRbs) {
      block.leastRbs = block.rbs + block.ue.shortfallRbs(block.startRb, block.rbs);
    }
    return block.rbs == block.leastRbs && limits.allowsShape(block.startRb, block.rbs);
  }

  /**
   * Ours: a block that got stuck at an illegal size gives its best part of the largest legal one.
   */
  @Override
  void grant(Allocation allocation, Block block) {
    for (int rbs = block.rbs; rbs > 0; rbs--) {
      int bestStart = NONE;
      int bestBits = 0;
      for (int start = block.startRb; start + rbs <= block.startRb + block.rbs; start++) {
        int bits = limits.allowsShape(start, rbs) ? block.ue.tbsBits(start, rbs) : 0;
        if (bits > bestBits) {
          bestStart = start;
          bestBits = bits;
        }
      }
      if (bestStart != NONE) {
        allocation.grant(block.ue, bestStart, rbs);
        return;
      }
    }
  }
}
