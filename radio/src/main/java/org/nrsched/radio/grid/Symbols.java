package org.nrsched.radio.grid;

import org.nrsched.core.internal.Check;

/**
 * Adjacent OFDM symbols of a slot.
 *
 * @param first the first symbol, S
 * @param count the number of symbols, L; it may be 0
 */
public record Symbols(int first, int count) {
  public static final int PER_SLOT = 14;
  public static final Symbols WHOLE_SLOT = new Symbols(0, PER_SLOT);

  public Symbols {
    Check.range("the first symbol", first, 0, PER_SLOT);
    Check.range("the number of symbols", count, 0, PER_SLOT - first);
  }

  public boolean isEmpty() {
    return count == 0;
  }

  public boolean contains(Symbols other) {
    return (other.mask() & ~mask()) == 0;
  }

  /** Returns a bit for each symbol, with symbol 0 in the lowest. */
  short mask() {
    return (short) (((1 << count) - 1) << first);
  }
}
