package org.nrsched.radio.antenna;

import org.nrsched.core.internal.Names;

/** The downlink's codebook, or the uplink's as far as the UE can hold its antennas' phases. */
public enum CodebookType {
  TYPE1,
  NON_COHERENT,
  PARTIAL_COHERENT,
  FULL_COHERENT;

  @Override
  public String toString() {
    return Names.keyword(this);
  }
}
