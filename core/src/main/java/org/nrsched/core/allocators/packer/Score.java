package org.nrsched.core.allocators.packer;

/**
 * A value and a small tag, such as the position that gave it, in one int. The larger of two scores
 * then brings its tag along without a branch, which is most of the packer's speed.
 */
final class Score {
  private static final int TAG_BITS = 9;
  private static final int TAG_MASK = (1 << TAG_BITS) - 1;

  /** Low enough to lose always, and high enough to take a price without overflow. */
  static final int NEVER = -1 << 30;

  /** The smallest positive score. */
  static final int LEAST = 1 << TAG_BITS;

  /** No RB counts for more than this many market prices, so that a whole band's sum fits. */
  static final int MAX_RB_PRICES = 16;

  /** Steps in the market price of one RB. */
  private static final int RESOLUTION = 400;

  private Score() {}

  /** Returns the untagged score of a value that is counted in market prices of one RB. */
  static int of(double rbPrices) {
    return (int) (rbPrices * RESOLUTION) << TAG_BITS;
  }

  static int tag(int score) {
    return score & TAG_MASK;
  }

  static int untagged(int score) {
    return score & ~TAG_MASK;
  }
}
