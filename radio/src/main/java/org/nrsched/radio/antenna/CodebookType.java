package org.nrsched.radio.antenna;

import org.nrsched.core.internal.Names;

/** The downlink's Type-I codebook, or the uplink's codebook subset for the UE's coherence. */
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
