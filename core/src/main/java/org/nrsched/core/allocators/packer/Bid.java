package org.nrsched.core.allocators.packer;

import org.nrsched.core.nr.Bwp;

/**
 * One UE's price for each interval in the {@link Auction}, and the place where the UE fits best.
 */
final class Bid {
  /**
   * The first change of a price is this share of what the UE's RBs cost, up to {@link
   * #MAX_COUNTED_RBS}.
   */
  private static final double FIRST_STEP = 0.06;

  private static final int MAX_COUNTED_RBS = 48;

  /** A step grows while the price keeps its direction, and shrinks when it turns. */
  private static final double GROWTH = 1.3;

  private static final double SHRINKAGE = 0.5;

  /** A price whose steps have shrunk by this much has settled. */
  private static final double SETTLED = 1 / 16.0;

  private int price;
  private double stepRbs;
  private double firstStepRbs;
  private int lastDirection;
  private int wins;
  private int home;
  private int homeScore;

  void open(int firstPrice, double rbs) {
    price = firstPrice;
    firstStepRbs = FIRST_STEP * Math.min(rbs, MAX_COUNTED_RBS);
    stepRbs = firstStepRbs;
    lastDirection = 0;
  }

  /** Returns the {@link Score} that the UE pays for each interval. */
  int price() {
    return price;
  }

  /** Returns the middle of the UE's best interval, in half chunks. */
  int home() {
    return home;
  }

  void startRound() {
    wins = 0;
  }

  boolean hasWon() {
    return wins > 0;
  }

  void win(int start, int end, int score) {
    if (wins++ == 0 || score >= homeScore) {
      miss(start, end, score);
    }
  }

  /** {@code score} is the price at which the UE would have won the interval. */
  void miss(int start, int end, int score) {
    home = start + end;
    homeScore = score;
  }

  /**
   * Raises the price after two wins and lowers it after none. Returns whether the price is still
   * moving.
   */
  boolean reprice() {
    int direction = Integer.signum(wins - 1);
    if (direction == 0 || (direction < 0 && price == 0)) {
      return false;
    }
    stepRbs =
        Math.min(
            Bwp.MAX_RBS,
            stepRbs * (direction == lastDirection ? GROWTH : lastDirection == 0 ? 1 : SHRINKAGE));
    lastDirection = direction;
    price =
        Math.max(
            0,
            (direction < 0 ? Math.min(price, homeScore) : price) + direction * Score.of(stepRbs));
    return stepRbs > SETTLED * firstStepRbs;
  }
}
