package org.nrsched.sim.stats;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A value for each {@link Counter}, of one UE or summed over many. */
@SuppressWarnings("EnumOrdinal") // A private index; stored values go by name.
public final class Tally {
  private static final List<Counter> COUNTERS = List.of(Counter.values());

  private final long[] counts = new long[COUNTERS.size()];

  public void add(Counter counter, long amount) {
    counts[counter.ordinal()] += amount;
  }

  public void addAll(Map<Counter, Long> other) {
    other.forEach(this::add);
  }

  void addAll(Tally other) {
    for (int i = 0; i < counts.length; i++) {
      counts[i] += other.counts[i];
    }
  }

  public void clear() {
    Arrays.fill(counts, 0);
  }

  public long get(Counter counter) {
    return counts[counter.ordinal()];
  }

  public long packetsLost() {
    return get(Counter.LOST_CHANNEL)
        + get(Counter.LOST_CONTENTION)
        + get(Counter.LOST_BLOCK_ERRORS);
  }

  /** Returns the packets that are no longer pending. */
  public long packetsEnded() {
    return packetsLost() + get(Counter.PACKETS_DELIVERED);
  }

  /** Returns the counters that are not 0. */
  public Map<Counter, Long> toMap() {
    Map<Counter, Long> map = new EnumMap<>(Counter.class);
    for (Counter counter : COUNTERS) {
      if (get(counter) != 0) {
        map.put(counter, get(counter));
      }
    }
    return map;
  }
}
