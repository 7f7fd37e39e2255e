package org.nrsched.radio.spatial;

/** A column of TR 38.901 Table 7.5-6. */
public enum Condition {
  LOS,
  NLOS,
  O2I
}
