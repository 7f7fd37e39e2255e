package org.nrsched.radio.spatial;

import org.nrsched.radio.propagation.Environment;

/**
 * What the statistics of a channel depend on, beside the two ends of its link.
 *
 * @param environment the scenario of TR 38.901
 * @param frequencyGhz the carrier frequency
 * @param release the release of the TR, 16 or 19
 * @param volumeOverSurfaceM a factory hall's volume divided by its surface
 */
public record Region(
    Environment environment, double frequencyGhz, int release, double volumeOverSurfaceM) {
  /**
   * Returns the frequency at which the tables of 7.5 are read, since they hold only above a minimum
   * frequency.
   */
  double tableGhz() {
    return Math.max(
        frequencyGhz,
        switch (environment) {
          case UMA, INH_MIXED, INH_OPEN -> 6;
          case UMI -> 2;
          default -> 0;
        });
  }

  /**
   * Returns about how many taps a link has at most, on average over UEs outdoors and in buildings.
   */
  public int meanTaps(double indoorShare) {
    double indoors =
        indoorShare == 0 ? 0 : indoorShare * new ParameterTable(this, Condition.O2I).clusters;
    return (int)
            Math.ceil(
                indoors + (1 - indoorShare) * new ParameterTable(this, Condition.NLOS).clusters)
        + 4;
  }
}
