package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.Figures;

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
