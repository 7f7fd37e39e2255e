package org.nrsched.sim.scenario;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Check;
import org.nrsched.radio.antenna.Direction;
import org.nrsched.radio.antenna.Element;
import org.nrsched.radio.antenna.Panel;
import org.nrsched.radio.antenna.Subarray;

/** The shape of a gNB's array. */
public record GnbPanel(
    @Setting(
            doc =
                "The pattern of an element: sector has 8 dBi and 65 degrees, and ceiling 5 dBi and"
                    + " 90.",
            or = "sector")
        Element element,
    @Setting(
            doc = "2 is pairs at +45 and -45 degrees, unless there is one port. 1 is vertical.",
            or = "2",
            among = {"1", "2"})
        int polarisations,
    @Setting(
            doc =
                "Ports above each other; the rest stand side by side. If not set: 1, or 2 from 12"
                    + " ports.",
            min = 1,
            max = 16)
        @Nullable Integer portRows,
    @Setting(doc = "Elements above each other that one port drives.", or = "1", min = 1, max = 16)
        int rowsPerPort,
    @Setting(doc = "Elements side by side that one port drives.", or = "1", min = 1, max = 8)
        int columnsPerPort,
    @Setting(doc = "The distance between rows of elements.", or = "0.5", min = 0.1, max = 2)
        double verticalWavelengths,
    @Setting(doc = "The distance between columns of elements.", or = "0.5", min = 0.1, max = 2)
        double horizontalWavelengths,
    @Setting(
            doc = "How far below the panel's front a port's rows are steered.",
            or = "0",
            min = -MAX_TILT_DEG,
            max = MAX_TILT_DEG)
        double tiltDeg,
    @Setting(
            doc = "How far the panel leans down; at 90 it faces the floor.",
            or = "0",
            min = -MAX_TILT_DEG,
            max = MAX_TILT_DEG)
        double mechanicalTiltDeg) {

  public static final double MAX_TILT_DEG = 90;

  public Panel withPorts(int ports) {
    boolean crossed = polarisations == 2 && ports > 1;
    int positions = crossed ? ports / 2 : ports;
    int rows = portRows != null ? portRows : ports >= 12 ? 2 : 1;
    Check.that(
        positions % rows == 0,
        "radio.gnbAntennas gives "
            + positions
            + " ports of each polarisation, which do not fill "
            + rows
            + " rows");
    return Panel.gnb(
        new Subarray(
            element,
            rowsPerPort,
            columnsPerPort,
            verticalWavelengths,
            horizontalWavelengths,
            new Direction(90 + tiltDeg, 0)),
        ports,
        rows,
        crossed);
  }
}
