package org.nrsched.radio.network;

import java.util.List;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.layout.Sector;
import org.nrsched.radio.layout.Spot;

/**
 * How strongly one UE is coupled to each cell.
 *
 * @param spot where the UE is
 * @param sectors the cells
 * @param paths the path to each cell's site
 * @param gainsDb the coupling gain to each cell: the antennas' gains less all losses
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Couplings(Spot spot, List<Sector> sectors, SitePath[] paths, double[] gainsDb) {
  /** Returns the cell with the highest received power, to which the UE attaches. */
  public int servingCell() {
    int best = 0;
    for (int cell = 1; cell < gainsDb.length; cell++) {
      best = receivedDbm(cell) > receivedDbm(best) ? cell : best;
    }
    return best;
  }

  public SitePath serving() {
    return paths[servingCell()];
  }

  public double receivedDbm(int cell) {
    return sectors.get(cell).powerDbm() + gainsDb[cell];
  }

  /**
   * Returns the geometry: the downlink SINR with every cell at full power, before fading and
   * precoding.
   */
  public double sinrDb(double noiseDbm) {
    int serving = servingCell();
    double restMw = Decibels.toLinear(noiseDbm);
    for (int cell = 0; cell < gainsDb.length; cell++) {
      restMw += cell == serving ? 0 : Decibels.toLinear(receivedDbm(cell));
    }
    return receivedDbm(serving) - Decibels.of(restMw);
  }
}
