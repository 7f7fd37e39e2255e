package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.sim.deployment.Deployment;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;

class SamplingTest {
  @ParameterizedTest
  @CsvSource({"awgn, 1, 4", "epa, 1, 4", "epa, 2, 2", "tdl-c, 1, 2", "eva, 1, 1", "etu, 0, 1"})
  void theLongerTheDelaysTheFinerTheSamples(String model, int numerology, int rbs) {
    Scenario scenario =
        Scenarios.of(
            "channel.model", model, "carrier.numerology", numerology, "carrier.bandwidthMhz", 20);
    assertThat(new Deployment(scenario, Traces.NONE).config().sampling().samples().nominalRbs())
        .isEqualTo(rbs);
  }

  @ParameterizedTest
  @CsvSource({"epa, 0, true", "tdl-c, 100, true", "tdl-a, 50, true", "etu, 0, false"})
  void goodputIsWithinOnePercentOfASampleOnEveryRb(
      String model, double spreadNs, boolean fourWouldDo) {
    Object[] cell = {
      "channel.model",
      model,
      "channel.delaySpreadNs",
      spreadNs,
      "channel.dopplerHz",
      200.0,
      "schedulers",
      List.of("type0:pf"),
      "traffic",
      Scenarios.FULL_BUFFER,
      "carrier.bandwidthMhz",
      40,
      "radio.gnbAntennas",
      2,
      "radio.ueAntennas",
      2,
      "slots",
      300
    };
    double everyRb = goodputMbps(Scenarios.concat(cell, "channel.sampleRbs", 1));
    assertThat(goodputMbps(cell)).isCloseTo(everyRb, withinPercentage(1));
    if (!fourWouldDo) {
      assertThat(goodputMbps(Scenarios.concat(cell, "channel.sampleRbs", 4)))
          .isGreaterThan(1.03 * everyRb);
    }
  }

  private static double goodputMbps(Object... changes) {
    return Scenarios.figures(Scenarios.of(changes), 10).goodputMbps();
  }
}
