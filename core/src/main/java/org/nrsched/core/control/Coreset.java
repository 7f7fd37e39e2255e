package org.nrsched.core.control;

import org.nrsched.core.internal.Check;

/**
 * A control resource set, and the mapping of its CCEs to RBs (TS 38.211 7.3.2.2). A resource
 * element group (REG) is one RB in one symbol, and a CCE has six REGs, in one or more bundles.
 *
 * @param rbs the RBs, a multiple of 6
 * @param symbols the symbols, 1 to 3
 * @param bundleRegs the REGs of a bundle, L; 6 without interleaving
 * @param interleaverRows the interleaver's size R; 1 without interleaving
 * @param shift the interleaver's cyclic shift; 0 without interleaving
 */
public record Coreset(int rbs, int symbols, int bundleRegs, int interleaverRows, int shift) {
  public static final int REGS_PER_CCE = 6;

  /** A CORESET has up to 45 groups of 6 RBs, on up to 3 symbols. */
  public static final int MAX_CCES = 135;

  private static final String CLAUSE = " (TS 38.211 7.3.2.2)";

  /** Rejects a CORESET that the standard forbids. */
  public Coreset {
    Check.that(symbols >= 1 && symbols <= 3, "a CORESET has 1 to 3 symbols" + CLAUSE);
    Check.that(
        rbs >= 6 && rbs <= 270 && rbs % 6 == 0,
        "a CORESET has 1 to 45 whole groups of 6 RBs (TS 38.213 10.1)");
    int smallBundleRegs = symbols == 3 ? 3 : 2;
    Check.that(
        bundleRegs == 6 || (interleaverRows > 1 && bundleRegs == smallBundleRegs),
        interleaverRows > 1
            ? "on %d symbols, a REG bundle has %d or 6 REGs".formatted(symbols, smallBundleRegs)
                + CLAUSE
            : "without interleaving, a REG bundle has 6 REGs" + CLAUSE);
    int bundles = rbs * symbols / bundleRegs;
    Check.that(
        interleaverRows > 0 && 6 % interleaverRows == 0 && bundles % interleaverRows == 0,
        "the interleaver's size must be 2, 3 or 6, and must divide the %d REG bundles"
                .formatted(bundles)
            + CLAUSE);
  }

  public int cces() {
    return rbs * symbols / REGS_PER_CCE;
  }

  public int bundles() {
    return cces() * bundlesPerCce();
  }

  public int bundlesPerCce() {
    return REGS_PER_CCE / bundleRegs;
  }

  /** Returns the RBs of a bundle. Bundle i lies on all symbols of the i-th group of so many RBs. */
  public int bundleRbs() {
    return bundleRegs / symbols;
  }

  /** Returns f(x), the x-th bundle when the CCEs' bundles are counted in the order of the CCEs. */
  public int bundle(int x) {
    int bundles = bundles();
    return (x % interleaverRows * (bundles / interleaverRows) + x / interleaverRows + shift)
        % bundles;
  }
}
