package org.nrsched.study.calibration;

import java.util.List;
import org.nrsched.input.schema.Binder;
import org.nrsched.radio.fading.ChannelModel;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.Setting;
import org.nrsched.study.scenario.Draft;

/** The outside figures that the link is held against. */
public record LinkReferences(
    @Setting(doc = "3GPP's requirements.") List<ReferenceChannel> requirements,
    @Setting(doc = "What companies' simulations reach.") List<ReferenceChannel> alignment,
    @Setting(doc = "What 5G-LENA carries.") List<PeerLink> peer) {

  /** One UE with a full buffer and link adaptation. */
  public record PeerLink(
      @Setting(doc = "The delay profile.") ChannelModel channel,
      @Setting(doc = "Antennas at each end.") int antennas,
      @Setting(doc = "Whether the outer loop runs.") boolean outerLoop,
      @Setting(doc = "The goodput at each SNR.") List<Double> mbps) {

    static final int SNR_STEP_DB = 10;

    Scenario scenario(Link.Receiver receiver, int snrDb) {
      return Draft.parse(
              "peer",
              """
              {schedulers: [first-fit], slots: 1500, warmupSlots: 500, mapSlots: 0, carrier: {bandwidthMhz: 20},
               radio: {snrDb: [%s], gnbAntennas: %s, ueAntennas: %s}, channel: {model: %s}, csi: {periodSlots: 10},
               link: {model: harq, receiver: %s, outerLoopStepDb: %s, initialOffsetDb: 0},
               traffic: [{name: data, model: full-buffer}]}
              """
                  .formatted(snrDb, antennas, antennas, channel, receiver, outerLoop ? 1 : 0))
          .bind();
    }
  }

  public static LinkReferences bundled() {
    return Binder.bindResource(LinkReferences.class, "link.yaml");
  }
}
