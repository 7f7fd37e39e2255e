package org.nrsched.radio.antenna;

import org.nrsched.core.internal.Names;

/**
 * The pattern of one element: TR 38.901 Table 7.3-1, the ceiling element of ITU-R M.2412, or
 * isotropic.
 */
public enum Element {
  SECTOR(8, 65, 30),
  CEILING(5, 90, 25),
  ISOTROPIC(0, 360, 0);

  private final double peakDbi;
  private final double beamwidthDeg;
  private final double maxAttenuationDb;

  Element(double peakDbi, double beamwidthDeg, double maxAttenuationDb) {
    this.peakDbi = peakDbi;
    this.beamwidthDeg = beamwidthDeg;
    this.maxAttenuationDb = maxAttenuationDb;
  }

  public double gainDbi(Orientation.View view) {
    double down = (view.zenithDeg() - 90) / beamwidthDeg;
    double aside = view.azimuthDeg() / beamwidthDeg;
    return peakDbi - Math.min(12 * (down * down + aside * aside), maxAttenuationDb);
  }

  @Override
  public String toString() {
    return Names.keyword(this);
  }
}
