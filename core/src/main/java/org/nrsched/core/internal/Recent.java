package org.nrsched.core.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * A value for each key, made on first use. One is forgotten once {@code size} other keys have been
 * used since, or at the latest twice as many.
 */
public final class Recent<K, V> {
  /** Room for a cell's UEs, where ids come and go. */
  public static final int UES = 10_000;

  private final int size;
  private final Function<K, V> factory;
  private Map<K, V> newer = new HashMap<>();
  private Map<K, V> older = new HashMap<>();

  public Recent(int size, Function<K, V> factory) {
    this.size = size;
    this.factory = factory;
  }

  public V get(K key) {
    V value = newer.get(key);
    return value != null ? value : renew(key);
  }

  private V renew(K key) {
    V kept = older.get(key);
    V value = kept != null ? kept : factory.apply(key);
    if (newer.size() == size) {
      older = newer;
      newer = new HashMap<>();
    }
    newer.put(key, value);
    return value;
  }
}
