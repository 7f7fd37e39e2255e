package org.nrsched.core.allocators.packer0;

/**
 * How a search values a grant. The exact value is a staircase, on which most single trades change
 * nothing. Softness gives the stairs a slope, so that trades can add up to a step.
 */
final class Valuation {
  private static final double SLOPE = 0.8;
  private static final double COST = 0.6;

  /** The share of the way to the next level's TBS that counts before the level is reached. */
  double levelCredit;

  /** What a UE pays for each RB that its payload fills. */
  double filledRbCost;

  /** What a UE pays for any RB, so that it holds none for nothing. */
  double heldRbCost;

  double emptyingBonus;

  void set(double softness, double rbPrice, double bonus) {
    levelCredit = SLOPE * softness;
    filledRbCost = COST * softness * rbPrice;
    heldRbCost = 1e-3 * softness * rbPrice;
    emptyingBonus = bonus;
  }
}
