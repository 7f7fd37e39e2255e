package org.nrsched.optimal;

import java.util.Arrays;

/**
 * What a grant pays when the rules of a {@link DciBudget} are dropped. Any prices that are not
 * negative give a valid bound.
 */
final class Prices {
  private final DciBudget budget;
  private final double[] ofUe;
  private final double ofGrant;
  private final double ofCce;
  private final double[] ofDci;

  Prices(DciBudget budget, double[] ofUe, double ofGrant, double ofCce) {
    this.budget = budget;
    this.ofUe = Arrays.stream(ofUe).map(price -> Math.max(0, price)).toArray();
    this.ofGrant = Math.max(0, ofGrant);
    this.ofCce = Math.max(0, ofCce);
    ofDci = new double[ofUe.length];
    Arrays.setAll(ofDci, ue -> this.ofGrant + this.ofCce * budget.cces(ue));
  }

  static Prices zero(DciBudget budget) {
    return new Prices(budget, new double[budget.ueCount()], 0, 0);
  }

  double ofGrant() {
    return ofGrant;
  }

  double ofCce() {
    return ofCce;
  }

  double ofUe(int ue) {
    return ofUe[ue];
  }

  /** Returns what a UE pays for a grant and for its CCEs. */
  double ofDci(int ue) {
    return ofDci[ue];
  }

  double profit(Arc arc) {
    return arc.value() - ofUe[arc.ue()] - ofDci[arc.ue()];
  }

  /** Returns the most that a legal allocation can pay. */
  double refund() {
    return Arrays.stream(ofUe).sum() + budget.maxGrants() * ofGrant + budget.maxCces() * ofCce;
  }
}
