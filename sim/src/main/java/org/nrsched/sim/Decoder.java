package org.nrsched.sim;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.Signal;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.receiver.Eesm;
import org.nrsched.sim.mac.Harq;
import org.nrsched.sim.mac.Transmission;
import org.nrsched.sim.mac.UeContext;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.scenario.Scenario;

/**
 * Decides what becomes of a transmission, on the true channel of its slot and against all that is
 * on the air.
 */
final class Decoder {
  private final Frame frame;
  private final boolean usesHarq;
  private final boolean needsSinr;
  private final Eesm eesm;

  Decoder(Scenario scenario, Sampling sampling) {
    frame = new Frame(scenario);
    usesHarq = scenario.link().model() == Link.Model.HARQ;
    needsSinr = usesHarq || scenario.network() != null;
    eesm = new Eesm(sampling.samples(), scenario.grid().mcsTable());
  }

  /**
   * Returns the transmissions as the air carries them; none on a single cell's ideal link, where
   * nobody listens.
   */
  List<Signal> send(int slot, List<Transmission> transmissions) {
    List<Signal> signals = new ArrayList<>(transmissions.size());
    for (Transmission sent : needsSinr ? transmissions : List.<Transmission>of()) {
      UeContext bearer = sent.ue();
      signals.add(
          bearer.terminal.channel.send(
              slot, sent.rbs(), bearer.csi.report().withRankOf(sent.block().firstReport())));
    }
    return signals;
  }

  /** {@code signals} are those that {@link #send} returned. */
  void receive(int slot, List<Transmission> transmissions, List<Signal> signals, Air air) {
    for (int i = 0; i < transmissions.size(); i++) {
      Transmission sent = transmissions.get(i);
      if (!needsSinr || decodes(slot, sent, signals.get(i), air)) {
        sent.ue().decode(slot, sent.block());
      }
    }
  }

  private boolean decodes(int slot, Transmission sent, Signal signal, Air air) {
    UeContext bearer = sent.ue();
    Harq.Block block = sent.block();
    double sinr =
        eesm.effectiveSinr(
            sent.rbs(), block.first().mcs(), bearer.terminal.channel.receive(slot, signal, air));
    bearer.countSinr(sinr, sent.place().rbs());
    if (!usesHarq) {
      return true;
    }
    boolean decoded =
        bearer.terminal.streams.blockErrorDraw(slot)
            >= block.errorRate(sinr, sent.place().rbs() * frame.dataResPerRb(slot));
    bearer.harq.sent(block, decoded, slot, frame.feedbackSlot(slot));
    return decoded;
  }
}
