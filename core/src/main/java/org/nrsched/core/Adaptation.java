package org.nrsched.core;

import org.nrsched.core.internal.Check;

/** What a {@link LinkAdapter} may change in the allocator's view of one UE. Valid for one call. */
@SuppressWarnings("NullAway.Init") // of() comes first.
public final class Adaptation {
  private Ue ue;

  Adaptation() {}

  Adaptation of(Ue copy) {
    ue = copy;
    return this;
  }

  /** Adds to the UE's {@link Ue#sinrOffsetDb()}, within ±40 dB; below 0 lowers the MCS. */
  public void offsetDb(double db) {
    ue.sinrOffsetDb(Math.max(-40, Math.min(40, ue.sinrOffsetDb() + db)));
  }

  /** Sets {@link Ue#forecastDb(double[], int)}, which then takes the place of the CQI. */
  public void forecastDb(double[] sinrsDb, int count) {
    ue.forecastDb(sinrsDb, count);
  }

  /** Lowers the rank. The adapter must itself add the SINR that each layer gains. */
  public void rank(int layers) {
    ue.rank(Check.range("the adapted rank", layers, 1, ue.rank()));
  }

  /**
   * Sets the RBs on which the failed block should be sent again; by default as many as at first.
   */
  public void retransmissionRbs(int rbs) {
    ue.retransmissionRbs(rbs);
  }
}
