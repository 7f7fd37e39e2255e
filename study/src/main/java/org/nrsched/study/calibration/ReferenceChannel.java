package org.nrsched.study.calibration;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.nr.McsTable;
import org.nrsched.radio.fading.ChannelModel;
import org.nrsched.radio.fading.Correlation;
import org.nrsched.sim.scenario.Carrier;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.Setting;
import org.nrsched.study.scenario.Draft;

/** A fixed reference channel of 3GPP on a fading channel, and the SNRs that go with it. */
public record ReferenceChannel(
    @Setting(doc = "3GPP's name for it.") String name,
    @Setting(doc = "PDSCH or PUSCH.", or = "downlink") Carrier.Direction direction,
    @Setting(doc = "The numerology.", or = "0") int numerology,
    @Setting(doc = "The RBs of every grant.") int rbs,
    @Setting(doc = "The MCS table.", or = "qam64") McsTable mcsTable,
    @Setting(doc = "The MCS.") int mcs,
    @Setting(doc = "The rank.") int layers,
    @Setting(doc = "Transmit antennas.") int tx,
    @Setting(doc = "The REs of an RB that DM-RS takes.") int dmrsRes,
    @Setting(doc = "The delay profile.") ChannelModel channel,
    @Setting(doc = "The largest Doppler shift.") double dopplerHz,
    @Setting(doc = "The antenna correlation.", or = "low") Correlation correlation,
    @Setting(doc = "RBs that share a random precoder.", or = "2") int precodingRbs,
    @Setting(doc = "The share of the peak rate to reach.", or = "0.7") double share,
    @Setting(doc = "The BLER to reach, in place of a share.") @Nullable Double bler,
    @Setting(doc = "The SNRs at which that is reached.") List<Snr> snrs) {

  /** The RBs times slots that are simulated for one SNR, so a wide band needs fewer slots. */
  private static final int RB_SLOTS = 250_000;

  /** An SNR for a number of receive antennas. */
  public record Snr(
      @Setting(doc = "Receive antennas.") int rx, @Setting(doc = "The SNR.") double db) {}

  /** Returns the test as a user would write it. The PDSCH has symbols 2 to 13, the PUSCH all 14. */
  Scenario scenario(int rx, double snrDb) {
    boolean uplink = direction == Carrier.Direction.UPLINK;
    return Draft.parse(
            name,
            """
            {schedulers: [first-fit], slots: %s, warmupSlots: 10, mapSlots: 0,
             carrier: {direction: %s, numerology: %s, bandwidthMhz: %s, bwpRbs: %s, mcsTable: %s, dataResPerRb: %s},
             radio: {snrDb: [%s], gnbAntennas: %s, ueAntennas: %s},
             channel: {model: %s, dopplerHz: %s, correlation: %s},
             csi: {fixedRank: %s, precoder: random, subbandRbs: %s, periodSlots: 640},
             link: {model: harq, receiver: realistic, combining: incremental, fixedMcs: %s, dmrsResPerRb: %s},
             traffic: [{name: data, model: full-buffer}]}
            """
                .formatted(
                    RB_SLOTS / rbs / drops(),
                    direction,
                    numerology,
                    50 << numerology,
                    rbs,
                    mcsTable,
                    (uplink ? 168 : 144) - dmrsRes,
                    snrDb,
                    uplink ? rx : tx,
                    uplink ? tx : rx,
                    channel,
                    dopplerHz,
                    correlation,
                    layers,
                    precodingRbs,
                    mcs,
                    dmrsRes))
        .variants()
        .get(0)
        .scenario();
  }

  /** Many short drops see more of a slow channel than one long one. */
  int drops() {
    return Math.min(100, RB_SLOTS / rbs / 50);
  }

  /** Returns the TBS, which is the same for every transport block. */
  public int tbsBits() {
    return scenario(snrs.get(0).rx(), 0).grid().tbsBits(mcs, rbs, layers);
  }
}
