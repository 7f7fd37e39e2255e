package org.nrsched.radio.propagation;

import org.nrsched.core.internal.Names;

/** A scenario of TR 38.901. */
public enum Environment {
  UMA(25),
  UMI(10),
  RMA(35),
  INH_MIXED(3),
  INH_OPEN(3);

  private final double gnbHeightM;

  Environment(double gnbHeightM) {
    this.gnbHeightM = gnbHeightM;
  }

  /** Returns the height that the TR gives its base stations. */
  public double gnbHeightM() {
    return gnbHeightM;
  }

  @Override
  public String toString() {
    return Names.keyword(this);
  }
}
