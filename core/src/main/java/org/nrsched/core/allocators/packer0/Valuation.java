package org.nrsched.core.allocators.packer0;

/**
 * How the search values a grant. The exact value is a staircase, on which most single trades change
 * nothing. Softness gives the stairs a slope, so that trades can add up to a step.
 */
final class Valuation {
  /** These shares of the next level's gain and of an RB's price count at a softness of 1. */
  private static final double LEVEL_SHARE = 0.8;

  private static final double FILLED_RB_SHARE = 0.4;
  private static final double HELD_RB_SHARE = 0.001;

  /** The share of the way to the next level's TBS that counts before the level is reached. */
  double levelCredit;

  /** What a UE pays for each RB that its payload fills, so that it prefers good RBs. */
  double filledRbCost;

  /** What a UE pays for any RB, so that it holds none for nothing. */
  double heldRbCost;

  double emptyingBonus;
  double rbPrice;
  private double ccePrice;

  void open(double newRbPrice, double newCcePrice, double bonus) {
    rbPrice = newRbPrice;
    ccePrice = newCcePrice;
    emptyingBonus = bonus;
  }

  double price(int rbs, int cces) {
    return rbPrice * rbs + ccePrice * cces;
  }

  void soften(double softness) {
    levelCredit = softness * LEVEL_SHARE;
    filledRbCost = softness * FILLED_RB_SHARE * rbPrice;
    heldRbCost = softness * HELD_RB_SHARE * rbPrice;
  }
}
