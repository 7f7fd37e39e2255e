package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Figures;
import org.nrsched.sim.stats.SchedulerSummary;

/** One RB at 40 dB carries 1064 bits a slot, or 2.128 Mb/s. */
class WarmupTest {
  @Test
  void afterAWarmUpTheLossIsTheShareThatTheLinkCannotCarry() {
    Figures cold = Scenarios.figures(offering(2500, "slots", 1000), 1);
    Figures warm = Scenarios.figures(offering(2500, "durationS", 0.5, "warmupSlots", 2000), 1);
    assertThat(cold.lossRate()).isZero();
    assertThat(warm.lossRate()).isCloseTo(0.2, within(0.002));
    assertThat(warm.offeredMbps()).isCloseTo(2.66, within(0.005));
    assertThat(warm.goodputMbps()).isCloseTo(2.128, within(0.005));
    assertThat(warm.rbUse()).isEqualTo(1);
    assertThat(
            Scenarios.run(offering(2500, "slots", 10, "warmupSlots", 20), 1, 1)
                .runs()
                .get(0)
                .work()
                .slots())
        .isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource({"2500, 0, false", "2060, 0, false", "2500, 2000, true", "1990, 0, true"})
  void aDropIsSteadyUnlessItsQueuesWereStillGrowing(
      double packetsPerSecond, int warmupSlots, boolean steady) {
    Scenario scenario = offering(packetsPerSecond, "slots", 1000, "warmupSlots", warmupSlots);
    DropResult drop = Scenarios.run(scenario, 1, 1);
    SchedulerSummary summary = new SchedulerSummary(scenario, 0);
    summary.add(drop);
    assertThat(summary.classes()).allMatch(row -> row.steady().equals(Optional.of(steady)));
    assertThat(drop.runs().get(0).ues().get(0).queueGrowth())
        .isCloseTo(steady ? 0 : 1 - 2000 / packetsPerSecond, within(0.002));
  }

  private static Scenario offering(double packetsPerSecond, Object... changes) {
    TrafficClass traffic =
        Scenarios.traffic(
            "name",
            "a",
            "model",
            "periodic",
            "packetBits",
            1064,
            "packetsPerSecond",
            packetsPerSecond,
            "delayBudgetMs",
            150.0,
            "dropProbability",
            0.1);
    return Scenarios.atSnr(
        40, Scenarios.concat(changes, "traffic", List.of(traffic), "carrier.bwpRbs", 1));
  }
}
