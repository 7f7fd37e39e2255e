package org.nrsched.radio.fading;

import org.nrsched.radio.kernels.Matrix;

/** A {@link Multipath} as it is defined: every ray in turn, in doubles. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PlainTaps(Multipath multipath, double[][] gains) {
  /** A tap's gains are both parts for each pair, tx·rxAntennas + rx. */
  public static PlainTaps at(Multipath multipath, int slot) {
    int tx = multipath.txAntennas();
    int rx = multipath.rxAntennas();
    Matrix outer = multipath.outer();
    Matrix inner = multipath.inner();
    double[][] gains = new double[multipath.delaysS().length][2 * tx * rx];
    for (int tap = 0; tap < gains.length; tap++) {
      for (int ray = multipath.firstRays()[tap]; ray < multipath.firstRays()[tap + 1]; ray++) {
        double radians = 2 * Math.PI * 0x1p-32 * multipath.anglesPerSlot()[ray] * slot;
        double cos = Math.cos(radians);
        double sin = Math.sin(radians);
        for (int pair = 0; pair < tx * rx; pair++) {
          int p = pair / inner.columns();
          int q = pair % inner.columns();
          double re = outer.re(p, ray) * inner.re(ray, q) - outer.im(p, ray) * inner.im(ray, q);
          double im = outer.re(p, ray) * inner.im(ray, q) + outer.im(p, ray) * inner.re(ray, q);
          int to = 2 * (multipath.receiverFirst() ? pair % tx * rx + pair / tx : pair);
          gains[tap][to] += re * cos - im * sin;
          gains[tap][to + 1] += re * sin + im * cos;
        }
      }
    }
    return new PlainTaps(multipath, gains);
  }

  /** Returns the channel at a frequency, laid out as a tap's gains. */
  public double[] response(double hz) {
    double[] h = new double[gains[0].length];
    for (int tap = 0; tap < gains.length; tap++) {
      double re = Math.cos(2 * Math.PI * hz * multipath.delaysS()[tap]);
      double im = -Math.sin(2 * Math.PI * hz * multipath.delaysS()[tap]);
      for (int i = 0; i < h.length; i += 2) {
        h[i] += gains[tap][i] * re - gains[tap][i + 1] * im;
        h[i + 1] += gains[tap][i] * im + gains[tap][i + 1] * re;
      }
    }
    return h;
  }
}
