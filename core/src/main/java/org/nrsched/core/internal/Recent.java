package org.nrsched.core.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** A value for each key, made on first use. Beyond a size, the longest unused is forgotten. */
public final class Recent<K, V> {
  /** Room for a cell's UEs, where ids come and go. */
  public static final int UES = 10_000;

  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
  private final int size;
  private final Function<K, V> factory;

  public Recent(int size, Function<K, V> factory) {
    this.size = size;
    this.factory = factory;
  }

  public V get(K key) {
    V value = values.computeIfAbsent(key, factory);
    if (values.size() > size) {
      values.remove(values.keySet().iterator().next());
    }
    return value;
  }
}
