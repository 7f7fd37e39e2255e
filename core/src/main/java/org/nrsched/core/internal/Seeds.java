package org.nrsched.core.internal;

/** Derives unrelated random values from related keys. */
public final class Seeds {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private Seeds() {}

  /** Returns a hash of a seed and a key, with the constants of SplitMix64. */
  public static long mix(long seed, long key) {
    return scramble(scramble(seed + GOLDEN_GAMMA) + (key + 1) * GOLDEN_GAMMA);
  }

  private static long scramble(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
