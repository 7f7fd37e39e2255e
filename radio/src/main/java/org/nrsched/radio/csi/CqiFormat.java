package org.nrsched.radio.csi;

import org.nrsched.core.internal.Names;

/** How finely CQI is reported. */
public enum CqiFormat {
  SUBBAND,
  DIFFERENTIAL,
  WIDEBAND;

  @Override
  public String toString() {
    return Names.keyword(this);
  }
}
