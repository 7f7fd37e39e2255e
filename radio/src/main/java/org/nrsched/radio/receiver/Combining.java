package org.nrsched.radio.receiver;

import org.nrsched.core.internal.Names;

/** How a retransmission helps. */
public enum Combining {
  CHASE,
  INCREMENTAL;

  @Override
  public String toString() {
    return Names.keyword(this);
  }
}
