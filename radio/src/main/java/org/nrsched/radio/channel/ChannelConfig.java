package org.nrsched.radio.channel;

import org.nrsched.core.Grid;
import org.nrsched.radio.csi.CqiRates;
import org.nrsched.radio.csi.CsiConfig;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.receiver.Impairments;

/**
 * What the channels of a drop's UEs have in common.
 *
 * @param grid the grid of a whole slot
 * @param antennaPairs the sender's antennas times the receiver's
 * @param sampling the frequencies at which the channels are computed
 * @param csi the settings of the CSI reports
 * @param impairments what the receiver loses
 * @param strongInterferers how many other cells have a full link to each UE
 */
public record ChannelConfig(
    Grid grid,
    int antennaPairs,
    Sampling sampling,
    CsiConfig csi,
    Impairments impairments,
    int strongInterferers) {
  /** Ours: an uplink's CQI is measured with this much room for other cells' UEs. */
  private static final double INTERFERENCE_ROOM_DB = 10;

  /** Returns what a UE's measured CQI is worth. */
  public CqiRates rates(Attachment ue) {
    return CqiRates.measured(
        grid, ue.budget(), antennaPairs, ue.relativeGains().length > 1 ? INTERFERENCE_ROOM_DB : 0);
  }
}
