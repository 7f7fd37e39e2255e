package org.nrsched.core.metrics;

import org.nrsched.core.Candidate;
import org.nrsched.core.Metric;
import org.nrsched.core.parts.NeedsNothing;

/**
 * Serves UEs in turn, whatever their channels: w·r on wideband CQI is 1 + the slots since the UE's
 * last grant.
 */
public final class RoundRobin implements Metric, NeedsNothing {
  @Override
  public String name() {
    return "round-robin";
  }

  @Override
  public String description() {
    return "the UE that has waited longest for a grant, whatever its channel";
  }

  @Override
  public double weight(Candidate candidate) {
    int rbBits = candidate.tbsBitsAtCqi(Math.max(1, candidate.widebandCqi()), 1);
    return (1.0 + candidate.ue().slotsSinceGrant()) / rbBits;
  }

  @Override
  public boolean followsSubbands() {
    return false;
  }
}
