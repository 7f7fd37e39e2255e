package org.nrsched.radio.propagation;

import org.nrsched.core.internal.Names;

/** Which UEs have line of sight. */
public enum LineOfSight {
  NEVER,
  ALWAYS,
  RANDOM;

  @Override
  public String toString() {
    return Names.keyword(this);
  }
}
