package org.nrsched.sim.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nrsched.sim.Scenarios;

class FootprintTest {
  @Test
  void onlyAnUplinksControlChannelNeedsASecondLink() {
    assertThat(bytes("carrier.direction", "downlink", "control.symbols", 2))
        .isEqualTo(bytes("carrier.direction", "downlink"));
    double ratio =
        bytes("carrier.direction", "uplink", "control.symbols", 2)
            / bytes("carrier.direction", "uplink");
    assertThat(ratio).isBetween(1.5, 2.0);
  }

  private static double bytes(Object... changes) {
    return (double) Footprint.dropBytes(Scenarios.of(changes), Traces.NONE, 100);
  }
}
