package org.nrsched.radio.grid;

/** Who sends: the gNB in the downlink, and the UE in the uplink. */
public enum LinkDirection {
  DOWNLINK,
  UPLINK
}
