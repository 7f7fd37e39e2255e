package org.nrsched.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.link.RateCurve;
import org.nrsched.core.testing.Shared;

class RateCurveTest {
  @Test
  void itPassesThroughEveryPointOfTheFit() {
    for (Shared.Row row : Shared.csv("3gpp/awgn_fit.csv")) {
      RateCurve curve = RateCurve.of(row.integer("qm"));
      double rate = row.number("rate_x1024") / 1024;
      assertThat(curve.halfErrorDb(rate)).isCloseTo(row.number("a_db"), within(1e-9));
      assertThat(curve.codeRate(row.number("a_db"))).isCloseTo(rate, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6, 8, 10})
  void atEveryRateItLiesAboutAsFarAboveTheBicmLimitAsTheFitDoes(int modulationOrder) {
    for (double rate = 0.2; rate < 0.97; rate += 0.02) {
      double snrDb = RateCurve.of(modulationOrder).halfErrorDb(rate);
      assertThat(rate)
          .isBetween(bicmRate(modulationOrder, snrDb - 1), bicmRate(modulationOrder, snrDb - 0.65));
    }
  }

  /** The mutual information of a coded bit of Gray-mapped QAM, from one of its two axes. */
  private static double bicmRate(int modulationOrder, double snrDb) {
    int bits = modulationOrder / 2;
    int levels = 1 << bits;
    double sigma = Math.sqrt((levels * levels - 1) / 3.0 / Decibels.toLinear(snrDb));
    double step = sigma / 4;
    double lostNats = 0;
    for (double y = -6 * sigma; y < 2 * levels + 6 * sigma; y += step) {
      for (int bit = 0; bit < bits; bit++) {
        double[] density = {1e-300, 1e-300};
        for (int level = 0; level < levels; level++) {
          density[((level ^ (level >> 1)) >> bit) & 1] +=
              Math.exp(-Math.pow((y - 2 * level) / sigma, 2) / 2)
                  / sigma
                  / Math.sqrt(2 * Math.PI)
                  / levels;
        }
        for (double part : density) {
          lostNats += step * part * Math.log((density[0] + density[1]) / part);
        }
      }
    }
    return 1 - lostNats / Math.log(2) / bits;
  }
}
