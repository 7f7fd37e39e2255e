package org.nrsched.radio.receiver;

import org.nrsched.core.internal.Names;

/** How HARQ combines a retransmission: Chase combining or incremental redundancy. */
public enum Combining {
  CHASE,
  INCREMENTAL;

  @Override
  public String toString() {
    return Names.keyword(this);
  }
}
