package org.nrsched.radio.control;

import org.nrsched.core.Grid;
import org.nrsched.core.internal.Check;
import org.nrsched.core.nr.Riv;

/**
 * The formats of downlink control information that grant data (TS 38.212 7.3.1). Most fields depend
 * on the RRC configuration; docs/control.md lists the one that these sizes are for.
 */
public enum DciFormat {
  FORMAT_1_0(28),
  /** It has 20 fixed bits, and is padded to the size of 1_0. */
  FORMAT_0_0(28),
  FORMAT_1_1(34),
  FORMAT_0_1(30),
  FORMAT_1_2(18),
  FORMAT_0_2(16);

  private final int fixedBits;

  DciFormat(int fixedBits) {
    this.fixedBits = fixedBits;
  }

  /** Returns the width of the field that names the RBs. Only 1_2 and 0_2 count coarse groups. */
  public int frequencyBits(Grid grid, boolean isContiguous) {
    if (!isContiguous) {
      Check.that(
          !isFallback(), "DCI " + this + " has no type-0 allocation (TS 38.214 5.1.2.2, 6.1.2.2)");
      return grid.rbgs().count();
    }
    return Riv.fieldBits(isCompact() ? grid.granules().count() : grid.bwp().rbs());
  }

  /** Returns the payload without its CRC. */
  public int payloadBits(Grid grid, boolean isContiguous) {
    return fixedBits + frequencyBits(grid, isContiguous);
  }

  int fixedBits() {
    return fixedBits;
  }

  private boolean isFallback() {
    return this == FORMAT_1_0 || this == FORMAT_0_0;
  }

  private boolean isCompact() {
    return this == FORMAT_1_2 || this == FORMAT_0_2;
  }

  /** Returns the standard's name, such as 1_1. */
  @Override
  public String toString() {
    return name().substring("FORMAT_".length());
  }
}
