package org.nrsched.radio.fading;

import org.nrsched.core.internal.Names;

/** A tapped or clustered delay line; or the rays of TR 38.901 7.5; or AWGN; or a measured trace. */
public enum ChannelModel {
  EPA,
  EVA,
  ETU,
  TDL_A,
  TDL_B,
  TDL_C,
  TDL_D,
  TDL_E,
  TDLA30,
  TDLB100,
  TDLC300,
  CDL_A,
  CDL_B,
  CDL_C,
  CDL_D,
  CDL_E,
  SPATIAL,
  AWGN,
  TRACE;

  /** Returns whether its rays have directions, so that the antennas' shapes matter. */
  public boolean hasAngles() {
    return this == SPATIAL || name().startsWith("CDL_");
  }

  @Override
  public String toString() {
    return Names.keyword(this);
  }
}
