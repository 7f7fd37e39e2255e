package org.nrsched.core.nr;

/**
 * A modulation and code rate: one row of an MCS or CQI table.
 *
 * @param modulationOrder bits per symbol, Qm
 * @param rateX2048 the code rate times 2048, which is whole for every row of every table
 */
public record Mcs(int modulationOrder, int rateX2048) {
  /** Returns the information bits per resource element and layer. */
  public double spectralEfficiency() {
    return modulationOrder * rateX2048 / 2048.0;
  }
}
