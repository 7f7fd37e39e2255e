package org.nrsched.sim.control;

import java.util.Arrays;
import org.nrsched.core.Grid;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.McsTable;
import org.nrsched.radio.csi.CqiScale;
import org.nrsched.radio.csi.Report;

/** Turns a CSI report into the SINR that a DCI can expect, somewhere in the CORESET. */
final class ControlCqi {
  /** CQI 0 says only that CQI 1 is out of reach. */
  private static final double BELOW_CQI_1_DB = 4;

  /** What a DCI loses to the best co-phase of one layer, since its own co-phases are random. */
  private static final double CO_PHASE_LOSS_DB = 2;

  /** The spread of the SINR about its subband's report, and about a wideband report. */
  private static final double SUBBAND_SPREAD_DB = 2;

  private static final double WIDEBAND_SPREAD_DB = 3;

  private final double[] sinrDbOfCqi = new double[McsTable.MAX_CQI + 1];
  private final int firstSubband;
  private final int endSubband;

  ControlCqi(Grid grid, int firstRb, int rbs) {
    CqiScale scale = CqiScale.of(grid);
    Arrays.setAll(sinrDbOfCqi, cqi -> Decibels.of(scale.neededSinr(Math.max(1, cqi))));
    sinrDbOfCqi[0] -= BELOW_CQI_1_DB;
    firstSubband = grid.subbands().groupOf(firstRb);
    endSubband = grid.subbands().groupOf(firstRb + rbs - 1) + 1;
  }

  /** Returns the SINR that lies so many standard deviations below the expected one. */
  double sinrDb(Report report, double sigmas) {
    byte[] cqi = report.cqi();
    boolean isWideband = cqi.length == 1;
    int first = isWideband ? 0 : firstSubband;
    int count = isWideband ? 1 : endSubband - firstSubband;
    double sum = 0;
    double squares = 0;
    for (int subband = first; subband < first + count; subband++) {
      double db = sinrDbOfCqi[cqi[subband]];
      sum += db;
      squares += db * db;
    }
    double meanDb = sum / count;
    double unseenDb = isWideband ? WIDEBAND_SPREAD_DB : SUBBAND_SPREAD_DB;
    double spreadDb = Math.sqrt(squares / count - meanDb * meanDb + unseenDb * unseenDb);
    // A DCI has one layer, which gets the power of all the reported ones.
    boolean hasCoPhases = report.beam().precoders().count() > 1;
    double gainDb =
        report.rank() > 1 ? Decibels.of(report.rank()) : hasCoPhases ? -CO_PHASE_LOSS_DB : 0;
    return meanDb + gainDb - sigmas * spreadDb;
  }
}
