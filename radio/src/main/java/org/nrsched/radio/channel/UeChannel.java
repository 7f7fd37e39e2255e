package org.nrsched.radio.channel;

import org.apache.commons.rng.UniformRandomProvider;
import org.nrsched.radio.csi.CqiRates;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.propagation.LinkBudget;

/** One UE's channel. All schedulers share it, and ask about slots in rising order. */
public interface UeChannel {
  /** Returns the newest report that was measured by a slot. */
  Report reportBy(int slot);

  /** Returns what the CQI of its reports is worth. */
  CqiRates rates();

  /**
   * Returns the true linear SINR of each layer on one sample of the band, when it is sent with the
   * precoder of {@code report} and a share of the UE's full power per RB.
   */
  double[] layerSinrs(int slot, int sample, Report report, double powerShare);

  /** The chance in one UE's channel. */
  interface Draws {
    /** Returns the UE's index. */
    int ue();

    /** Returns a new stream, the same one each time. */
    UniformRandomProvider fading();

    /** Returns the number that picks a random precoder in a slot, on a subband or on −1 for CSI. */
    long precoderDraw(int slot, int subband);
  }

  /** Makes the channels of a drop. */
  interface Factory {
    UeChannel create(LinkBudget budget, Draws draws);
  }
}
