package org.nrsched.optimal;

import java.util.Arrays;

/**
 * What a grant pays when the rules "one grant per UE" and "at most so many grants" are dropped. Any
 * prices that are not negative give a valid bound.
 */
final class Prices {
  private final double[] ofUe;
  private final double ofGrant;

  Prices(double[] ofUe, double ofGrant) {
    this.ofUe = Arrays.stream(ofUe).map(price -> Math.max(0, price)).toArray();
    this.ofGrant = Math.max(0, ofGrant);
  }

  double ofGrant() {
    return ofGrant;
  }

  double ofUe(int ue) {
    return ofUe[ue];
  }

  double profit(Arc arc) {
    return arc.value() - ofUe[arc.ue()] - ofGrant;
  }

  /** Returns the most that a legal allocation can pay. */
  double refund(int maxGrants) {
    return Arrays.stream(ofUe).sum() + maxGrants * ofGrant;
  }
}
