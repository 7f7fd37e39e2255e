package org.nrsched.radio.propagation;

import org.nrsched.core.internal.Names;

/**
 * A scenario of TR 38.901. A factory has sparse or dense clutter and low or high sites; in HH, both
 * ends are above the clutter.
 */
public enum Environment {
  UMA(25, 500, 35),
  UMI(10, 200, 10),
  RMA(35, 1732, 35),
  INH_MIXED(3, 20, 0),
  INH_OPEN(3, 20, 0),
  INF_SL(1.5, 20, 1),
  INF_DL(1.5, 50, 1),
  INF_SH(8, 50, 1),
  INF_DH(8, 20, 1),
  INF_HH(8, 20, 1);

  private final double gnbHeightM;
  private final double siteDistanceM;
  private final double minDistanceM;

  Environment(double gnbHeightM, double siteDistanceM, double minDistanceM) {
    this.gnbHeightM = gnbHeightM;
    this.siteDistanceM = siteDistanceM;
    this.minDistanceM = minDistanceM;
  }

  /** Returns the height that the TR gives its base stations. */
  public double gnbHeightM() {
    return gnbHeightM;
  }

  /** Returns the inter-site distance (ISD). */
  public double siteDistanceM() {
    return siteDistanceM;
  }

  /** Returns the minimum ground distance between a UE and a site. */
  public double minDistanceM() {
    return minDistanceM;
  }

  public boolean isUrban() {
    return this == UMA || this == UMI;
  }

  public boolean isOutdoor() {
    return isUrban() || this == RMA;
  }

  public boolean isFactory() {
    return name().startsWith("INF");
  }

  @Override
  public String toString() {
    return Names.keyword(this);
  }
}
