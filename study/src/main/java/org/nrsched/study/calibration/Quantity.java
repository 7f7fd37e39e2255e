package org.nrsched.study.calibration;

import org.nrsched.core.internal.Names;

/** What TR 38.901 7.8 measures of a UE and its serving link. */
public enum Quantity {
  COUPLING_GAIN("coupling gain", "dB"),
  SIR("SIR", "dB"),
  SINR("SINR", "dB"),
  DS("delay spread", "ns"),
  ASD("ASD", "deg"),
  ZSD("ZSD", "deg"),
  ASA("ASA", "deg"),
  ZSA("ZSA", "deg"),
  SV1("first singular value", "dB"),
  SV2("second singular value", "dB"),
  SV_RATIO("singular values' ratio", "dB");

  private final String label;
  private final String unit;

  Quantity(String label, String unit) {
    this.label = label;
    this.unit = unit;
  }

  public String label() {
    return label;
  }

  public String unit() {
    return unit;
  }

  @Override
  public String toString() {
    return Names.keyword(this);
  }
}
