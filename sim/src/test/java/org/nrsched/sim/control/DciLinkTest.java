package org.nrsched.sim.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nrsched.sim.control.ControlRegionTest.SMALL;
import static org.nrsched.sim.control.ControlRegionTest.control;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.sim.Scenarios;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.ControlFigures;

class DciLinkTest {
  @Test
  void uesThatCannotHearEvenTheHighestLevelAreTriedOnlyNowAndThen() {
    Scenario scenario =
        Scenarios.atSnr(
            0,
            Scenarios.concat(
                SMALL,
                "radio.snrDb",
                List.of(15.0, -25.0, -25.0),
                "slots",
                600,
                "warmupSlots",
                600,
                "schedulers",
                List.of("packer:deadline:link=risk")));
    assertThat(control(scenario, 3).missedDciRate()).isBetween(0.001, 0.06);
  }

  @Test
  void theLevelRisesAsTheSnrFallsAndAsTheTargetTightens() {
    double[] levels = DoubleStream.of(20, 6, 2, -4).map(snrDb -> meanLevel(snrDb, 0.1)).toArray();
    assertThat(levels).isSorted().doesNotHaveDuplicates().startsWith(1).endsWith(16);
    assertThat(meanLevel(6, 1e-6)).isGreaterThan(levels[1]);
  }

  @ParameterizedTest
  @CsvSource({"subband, 4, 5", "wideband, 2, 300", "differential, 1, 50"})
  void underFadingAboutOneDciInAHundredIsMissedAtMost(String cqi, int antennas, double dopplerHz) {
    Scenario scenario =
        Scenarios.of(
            Scenarios.concat(
                SMALL,
                "csi.cqi",
                cqi,
                "radio.ueAntennas",
                antennas,
                "channel.dopplerHz",
                dopplerHz,
                "csi.periodSlots",
                20,
                "radio.snrDb",
                List.of(5.0, 8.0, 12.0),
                "link.receiver",
                "realistic",
                "warmupSlots",
                2000,
                "slots",
                2000,
                "schedulers",
                List.of("first-fit"),
                "traffic",
                List.of(Scenarios.packets("a", 200, 2000, 100, 0.1))));
    ControlFigures control = control(scenario, 6);
    assertThat(control.missedDciRate()).isBetween(1e-4, 0.015);
    assertThat(control.meanLevel()).isLessThan(8);
  }

  private static double meanLevel(double snrDb, double lossTarget) {
    Object[] traffic = {
      "slots", 50, "traffic", List.of(Scenarios.packets("a", 100, 1000, 1, lossTarget))
    };
    return control(Scenarios.atSnr(snrDb, Scenarios.concat(SMALL, traffic)), 1).meanLevel();
  }
}
