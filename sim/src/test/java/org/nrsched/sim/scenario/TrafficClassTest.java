package org.nrsched.sim.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nrsched.core.testing.Shared;
import org.nrsched.sim.Scenarios;

class TrafficClassTest {
  @Test
  void onlyADelayCriticalFiveQiCountsLatePacketsAgainstItsErrorRate() {
    for (Shared.Row row : Shared.csv("3gpp/5qi.csv")) {
      TrafficClass traffic = Scenarios.traffic("name", "a", "fiveQi", row.integer("five_qi"));
      assertThat(traffic.budgetMs()).isEqualTo(row.number("delay_budget_ms"));
      assertThat(traffic.lossTarget())
          .isEqualTo(
              row.text("resource_type").startsWith("delay-critical")
                  ? row.number("packet_error_rate")
                  : 0.02);
    }
  }

  @Test
  void aTargetThatIsSetWinsOverTheFiveQis() {
    assertThat(Scenarios.traffic("name", "a", "fiveQi", 9, "dropProbability", 1e-6).lossTarget())
        .isEqualTo(1e-6);
  }
}
