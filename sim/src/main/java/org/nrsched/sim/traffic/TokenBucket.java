package org.nrsched.sim.traffic;

/** Bits that accrue at a rate, up to a depth. Spending may overdraw it, by as much again. */
public final class TokenBucket {
  /** The bucket size duration of TS 38.321 5.4.3.1. Ours: it is the same for every flow. */
  private static final double DEPTH_MS = 100;

  private final double bitsPerSlot;
  private final double depthBits;
  private double bits;

  /** The bucket starts with {@code leastBits}, and holds at least as many. */
  public TokenBucket(double bps, double slotMs, double leastBits) {
    bitsPerSlot = bps * slotMs / 1000;
    depthBits = Math.max(leastBits, bps * DEPTH_MS / 1000);
    bits = leastBits;
  }

  public void fill() {
    bits = Math.min(depthBits, bits + bitsPerSlot);
  }

  public void spend(int spentBits) {
    bits = Math.max(-depthBits, bits - spentBits);
  }

  /** Returns the whole bits, or 0, that are left some slots from now if so many are spent. */
  public long bitsAfter(int slots, long spentBits) {
    return (long) Math.max(0, Math.min(depthBits, bits + slots * bitsPerSlot - (double) spentBits));
  }
}
