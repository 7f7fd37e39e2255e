package org.nrsched.core.allocators;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** One reusable object for each candidate, made on first use. */
public final class Pool<T> {
  private final List<T> items = new ArrayList<>();
  private final Supplier<T> factory;

  public Pool(Supplier<T> factory) {
    this.factory = factory;
  }

  public T get(int index) {
    while (items.size() <= index) {
      items.add(factory.get());
    }
    return items.get(index);
  }
}
