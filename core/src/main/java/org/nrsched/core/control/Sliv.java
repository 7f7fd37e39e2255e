package org.nrsched.core.control;

import org.nrsched.core.internal.Check;
import org.nrsched.core.nr.Riv;

/**
 * A run of symbols in a slot with the normal cyclic prefix, and its start and length indicator
 * value (TS 38.214 5.1.2.1, 6.1.2.1). The PUSCH's mapping type B allows every run.
 */
public record Sliv(int startSymbol, int symbols) {
  private static final int SYMBOLS_PER_SLOT = 14;

  /** Rejects a run that leaves the slot. */
  public Sliv {
    Check.range("start", startSymbol, 0, SYMBOLS_PER_SLOT - 1);
    Check.range("symbols", symbols, 1, SYMBOLS_PER_SLOT - startSymbol);
  }

  /** Returns the SLIV, whose formula is that of the RIV. */
  public int value() {
    return Riv.encode(SYMBOLS_PER_SLOT, startSymbol, symbols);
  }

  /** A start in symbol 3 also needs dmrs-TypeA-Position 3. */
  public boolean fitsPdschTypeA() {
    return startSymbol <= 3 && symbols >= 3;
  }

  public boolean fitsPdschTypeB() {
    return symbols >= 2 && symbols <= 13;
  }

  public boolean fitsPuschTypeA() {
    return startSymbol == 0 && symbols >= 4;
  }
}
