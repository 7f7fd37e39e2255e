package org.nrsched.sim.scenario;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.nr.Waveform;
import org.nrsched.radio.antenna.CodebookType;

/** Power control and the delays of scheduling a sender that is far away. */
public record Uplink(
    @Setting(doc = "The most that a UE can send, P_CMAX.", or = "23", min = -30, max = 43)
        double maxPowerDbm,
    @Setting(doc = "The open loop's target for each 180 kHz, P0.", or = "-80", min = -202, max = 24)
        double p0Dbm,
    @Setting(
            doc = "The share of path loss that the open loop makes up.",
            or = "0.8",
            among = {"0", "0.4", "0.5", "0.6", "0.7", "0.8", "0.9", "1"})
        double alpha,
    @Setting(
            doc = "Slots until the scheduler knows of a new packet. TDD can add to it.",
            or = "2",
            min = 0,
            max = 1000)
        int bufferReportDelaySlots,
    @Setting(
            doc = "Slots from a grant to its transmission, K2. TDD can add to it.",
            or = "2",
            min = 0,
            max = 32)
        int grantDelaySlots,
    @Setting(
            doc = "DFT-s-OFDM has one layer, its own MCS tables and sizes 2^a * 3^b * 5^c.",
            or = "cp-ofdm")
        Waveform waveform,
    @Setting(
            doc =
                "The precoders of a UE with several antennas: those of TS 38.211 that its coherence"
                    + " allows, or the downlink's. If not set: full-coherent in a network, else"
                    + " type1.")
        @Nullable CodebookType codebook) {}
