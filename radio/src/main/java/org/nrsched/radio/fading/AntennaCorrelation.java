package org.nrsched.radio.fading;

/**
 * The Kronecker model of TS 38.101-4 B.2.3.1 and TS 38.104 G.2.3.1. An antenna pair has the index
 * tx·rxAntennas + rx.
 */
final class AntennaCorrelation {
  private AntennaCorrelation() {}

  static double[][] matrix(Correlation level, boolean uplink, int txAntennas, int rxAntennas) {
    double gnb =
        switch (level) {
          case LOW -> 0;
          case MEDIUM -> uplink ? 0.9 : 0.3;
          case MEDIUM_A -> 0.3;
          case HIGH -> 0.9;
        };
    double ue =
        switch (level) {
          case LOW -> 0;
          case MEDIUM -> uplink ? 0.3 : 0.9;
          case MEDIUM_A -> 0.3874;
          case HIGH -> 0.9;
        };
    int pairs = txAntennas * rxAntennas;
    double loading = loading(level, uplink, txAntennas, rxAntennas);
    double[][] matrix = new double[pairs][pairs];
    for (int i = 0; i < pairs; i++) {
      for (int k = 0; k < pairs; k++) {
        double tx = side(uplink ? ue : gnb, txAntennas, i / rxAntennas - k / rxAntennas);
        double rx = side(uplink ? gnb : ue, rxAntennas, i % rxAntennas - k % rxAntennas);
        matrix[i][k] = i == k ? 1 : tx * rx / (1 + loading);
      }
    }
    return matrix;
  }

  private static double side(double parameter, int antennas, int apart) {
    return apart == 0 ? 1 : Math.pow(parameter, Math.pow((double) apart / (antennas - 1), 2));
  }

  /** Returns the diagonal loading that the standard adds to its nearly singular matrices. */
  private static double loading(Correlation level, boolean uplink, int tx, int rx) {
    boolean high = level == Correlation.HIGH;
    boolean medium = level == Correlation.MEDIUM;
    if (tx == 4 && rx == 4) {
      return high || medium ? 0.00012 : 0;
    }
    boolean loaded =
        (tx == 4 && rx == 2 && high && !uplink) || (tx == 2 && rx == 4 && (uplink ? high : medium));
    return loaded ? 0.0001 : 0;
  }
}
