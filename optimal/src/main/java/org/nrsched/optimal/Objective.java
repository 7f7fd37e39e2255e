package org.nrsched.optimal;

import org.nrsched.core.Candidate;

/** What {@code optimal} maximises. */
enum Objective {
  SERVED,
  P1;

  double of(Candidate ue, int startRb, int rbs) {
    if (this == SERVED) {
      return ue.served(startRb, rbs);
    }
    return ue.tbsBits(startRb, rbs) == 0 ? 0 : ue.metric(startRb, rbs);
  }
}
