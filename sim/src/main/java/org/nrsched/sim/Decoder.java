package org.nrsched.sim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.Signal;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.receiver.Eesm;
import org.nrsched.sim.deployment.Terminal;
import org.nrsched.sim.mac.Transmission;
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
  private final List<@Nullable Signal> signals = new ArrayList<>();

  Decoder(Scenario scenario, Sampling sampling) {
    frame = new Frame(scenario);
    usesHarq = scenario.link().model() == Link.Model.HARQ;
    needsSinr = usesHarq || scenario.network() != null;
    eesm = new Eesm(sampling.samples(), scenario.grid().mcsTable());
  }

  /**
   * Returns the transmissions as the air carries them; none on a single cell's ideal link, where
   * nobody listens. A UE that has missed its uplink grant sends nothing.
   */
  List<Signal> send(List<Transmission> transmissions) {
    List<Signal> onAir = new ArrayList<>(transmissions.size());
    signals.clear();
    for (Transmission sent : transmissions) {
      boolean isHeard = needsSinr && !sent.isDciMissed();
      Signal signal = isHeard ? sent.ue().terminal.channel.send(sent.assignment()) : null;
      signals.add(signal);
      if (signal != null) {
        onAir.add(signal);
      }
    }
    return onAir;
  }

  /** Takes the transmissions that were last sent. */
  void receive(List<Transmission> transmissions, Air air) {
    for (int i = 0; i < transmissions.size(); i++) {
      Transmission sent = transmissions.get(i);
      if (sent.isDciMissed()) {
        sent.acknowledge(false, frame.feedbackSlot(sent.assignment().slot()));
      } else if (!needsSinr || decodes(sent, requireNonNull(signals.get(i)), air)) {
        sent.deliver();
      }
    }
  }

  private boolean decodes(Transmission sent, Signal signal, Air air) {
    Terminal terminal = sent.ue().terminal;
    Assignment assignment = sent.assignment();
    int slot = assignment.slot();
    double sinr =
        eesm.effectiveSinr(
            assignment.resources().runs(),
            assignment.mcs(),
            terminal.channel.receive(slot, signal, air));
    sent.countSinr(sinr);
    if (!usesHarq) {
      return true;
    }
    boolean isDecoded = terminal.streams.blockErrorDraw(slot) >= sent.combine(sinr);
    sent.acknowledge(isDecoded, frame.feedbackSlot(slot));
    return isDecoded;
  }
}
