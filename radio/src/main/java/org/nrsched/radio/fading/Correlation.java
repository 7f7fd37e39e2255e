package org.nrsched.radio.fading;

import org.nrsched.core.internal.Names;

/** A level of antenna correlation. */
public enum Correlation {
  LOW,
  MEDIUM,
  MEDIUM_A,
  HIGH;

  @Override
  public String toString() {
    return Names.keyword(this);
  }
}
