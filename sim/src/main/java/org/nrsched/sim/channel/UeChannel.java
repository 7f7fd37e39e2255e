package org.nrsched.sim.channel;

import org.nrsched.sim.Streams;

/** One UE's channel. All schedulers share it, and ask about slots in rising order. */
public interface UeChannel {
  /** Returns the newest report that a transmission in this slot can use. */
  Report report(int slot);

  /**
   * Returns the true linear SINR of each layer on one of {@link Air#samples()}, when it is sent
   * with the precoder of {@code report} and a share of the UE's full power per RB.
   */
  double[] layerSinrs(int slot, int sample, Report report, double powerShare);

  /** Makes the channels of a drop. */
  interface Factory {
    UeChannel create(LinkBudget budget, Streams streams);
  }
}
