package org.nrsched.sim.stats;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A histogram of delays: exact below 256 slots, and rounded up by less than 1% above. */
public final class Delays {
  private static final int EXACT_BITS = 8;
  private static final int BUCKETS_PER_OCTAVE = 1 << (EXACT_BITS - 1);

  private long[] counts = new long[0];

  public void add(int delaySlots, long packets) {
    int shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(delaySlots) - EXACT_BITS);
    int bucket = shift * BUCKETS_PER_OCTAVE + (delaySlots >> shift);
    if (bucket >= counts.length) {
      counts = Arrays.copyOf(counts, bucket + 16);
    }
    counts[bucket] += packets;
  }

  public void clear() {
    Arrays.fill(counts, 0);
  }

  public void addAll(Map<Integer, Long> other) {
    other.forEach(this::add);
  }

  /** Returns the packets by delay in slots, without the empty buckets. */
  public SortedMap<Integer, Long> toMap() {
    SortedMap<Integer, Long> map = new TreeMap<>();
    for (int bucket = 0; bucket < counts.length; bucket++) {
      if (counts[bucket] > 0) {
        map.put(longestSlots(bucket), counts[bucket]);
      }
    }
    return map;
  }

  /** Returns the least delay in slots that a share of the packets meets, or NaN without packets. */
  public double quantileSlots(double share) {
    long packets = 0;
    for (long count : counts) {
      packets += count;
    }
    double left = Math.ceil(share * packets - 1e-9);
    for (int bucket = 0; bucket < counts.length; bucket++) {
      left -= counts[bucket];
      if (counts[bucket] > 0 && left <= 0) {
        return longestSlots(bucket);
      }
    }
    return Double.NaN;
  }

  private static int longestSlots(int bucket) {
    int shift = Math.max(0, bucket / BUCKETS_PER_OCTAVE - 1);
    return ((bucket - shift * BUCKETS_PER_OCTAVE + 1) << shift) - 1;
  }
}
