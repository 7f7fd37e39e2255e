package org.nrsched.radio.channel;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.Signal;
import org.nrsched.radio.control.ControlLink;
import org.nrsched.radio.csi.CqiRates;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.grid.Precoding;
import org.nrsched.radio.kernels.Matrix;

/**
 * One UE's channel. All schedulers share it, each with its own {@link Air}, and only its cell's
 * thread uses it.
 */
public interface UeChannel {
  /**
   * Measures the report of that number against what is on the air. A report that does not choose
   * the rank anew keeps the last report's beam.
   */
  Report measure(int report, @Nullable Report last, Air air);

  /** Returns what the CQI of the UE's reports is worth. */
  CqiRates rates();

  /** Returns the precoder that the sender uses in a slot, given the one that CSI asks for. */
  default Precoding precoding(int slot, Precoding reported) {
    return reported;
  }

  /** Returns an assignment as it is sent. */
  Signal send(Assignment assignment);

  /**
   * Returns a row for each layer of the UE's own signal, with the true linear SINR on each sample.
   * The rows are valid until the thread's next call.
   */
  Matrix receive(int slot, Signal signal, Air air);

  /** Returns a downlink as its PDCCH receiver meets it. Keep the result, which is made anew. */
  ControlLink controlLink();

  /** The random draws of one UE's channel. */
  interface Draws {
    /** Returns the UE's index. */
    int ue();

    /** Returns a new stream, the same one each time. */
    UniformRandomProvider fading();

    /** Returns the number that picks a random precoder in a slot, on a subband or on −1 for CSI. */
    long precoderDraw(int slot, int subband);
  }

  /** Makes the channels of a drop, on any thread. */
  interface Factory {
    UeChannel create(Attachment attachment, Draws draws);
  }
}
