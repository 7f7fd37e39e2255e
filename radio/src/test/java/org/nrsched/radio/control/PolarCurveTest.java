package org.nrsched.radio.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.testing.Shared;

class PolarCurveTest {
  @Test
  void theCurveIsWithinSixTenthsOfADbOfMaundersDecoder() {
    int compared = 0;
    for (Shared.Row row : Shared.csv("control/reference/polar_awgn.csv")) {
      PolarCurve curve =
          new PolarCurve(row.integer("payload_bits"), row.integer("aggregation_level"));
      if (curve.isUsable()) {
        compared++;
        assertThat(Decibels.of(curve.neededSnr(1e-3)))
            .as("%s", row)
            .isCloseTo(row.number("snr_db_at_1e-3"), within(0.6));
      }
    }
    assertThat(compared).isGreaterThan(120);
  }

  @ParameterizedTest
  @CsvSource({"1, 3.1", "2, -0.8", "4, -4.2", "8, -7.4", "16, -10.5"})
  void fortyBitsAreMissedOnceInAHundredAt(int level, double snrDb) {
    PolarCurve curve = new PolarCurve(40, level);
    assertThat(Decibels.of(curve.neededSnr(0.01))).isCloseTo(snrDb, within(0.06));
    assertThat(curve.missRate(curve.neededSnr(1e-5))).isCloseTo(1e-5, withinPercentage(0.01));
  }
}
