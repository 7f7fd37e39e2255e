package org.nrsched.radio.fading;

import org.nrsched.core.internal.Names;

/** A delay profile of taps.txt; or a flat, still channel; or a measurement in place of one. */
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
  AWGN,
  TRACE;

  @Override
  public String toString() {
    return Names.keyword(this);
  }
}
