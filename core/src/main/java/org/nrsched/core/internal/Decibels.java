package org.nrsched.core.internal;

/** Conversions between power ratios and dB. */
public final class Decibels {
  private Decibels() {}

  public static double toLinear(double db) {
    return Math.pow(10, db / 10);
  }

  public static double of(double ratio) {
    return 10 * Math.log10(ratio);
  }
}
