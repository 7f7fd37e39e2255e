package org.nrsched.radio.propagation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.nrsched.core.internal.Seeds;

/**
 * A tree of random streams. Each depends on its place in the tree alone, not on which others are
 * used.
 */
public record SeedTree(long key) {
  public SeedTree branch(long index) {
    return new SeedTree(Seeds.mix(key, index));
  }

  /** Returns a new stream, the same one each time. */
  public UniformRandomProvider stream() {
    return new XoRoShiRo128PlusPlus(Seeds.mix(key, 0), Seeds.mix(key, 1));
  }
}
