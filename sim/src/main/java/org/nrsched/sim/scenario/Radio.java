package org.nrsched.sim.scenario;

import java.util.List;
import org.nrsched.radio.propagation.LinkBudget;

/** The link budget and the antennas. */
public record Radio(
    @Setting(
            doc = "The gNB's power, spread evenly over the carrier.",
            or = "23",
            min = -50,
            max = 80)
        double txPowerDbm,
    @Setting(
            doc = "Antenna gains less losses, of both ends together.",
            or = "4",
            min = -100,
            max = 100)
        double antennaGainDb,
    @Setting(
            doc =
                "Mean SNRs for each RE and receive antenna, before precoding gain, dealt to the UEs"
                    + " in turn. They replace the link budget and the uplink's power limit.",
            or = "[]",
            min = -40,
            max = LinkBudget.MAX_SNR_DB,
            maxItems = Scenario.MAX_UES)
        List<Double> snrDb,
    @Setting(doc = "The noise figure of whichever end receives.", or = "7", min = 0, max = 30)
        double noiseFigureDb,
    @Setting(doc = "How far interference raises the noise.", or = "0", min = 0, max = 60)
        double interferenceMarginDb,
    @Setting(
            doc = "Antennas at the gNB; 8 only in the uplink.",
            or = "4",
            among = {"1", "2", "4", "8"})
        int gnbAntennas,
    @Setting(
            doc = "Antennas at each UE.",
            or = "4",
            among = {"1", "2", "4"})
        int ueAntennas) {}
