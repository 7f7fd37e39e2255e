package org.nrsched.sim.scenario;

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
    @Setting(doc = "The noise figure of whichever end receives.", or = "7", min = 0, max = 30)
        double noiseFigureDb,
    @Setting(doc = "How far interference raises the noise.", or = "0", min = 0, max = 60)
        double interferenceMarginDb,
    @Setting(
            doc = "Antennas at the gNB.",
            or = "4",
            among = {"1", "2", "4"})
        int gnbAntennas,
    @Setting(
            doc = "Antennas at each UE.",
            or = "4",
            among = {"1", "2", "4"})
        int ueAntennas) {}
