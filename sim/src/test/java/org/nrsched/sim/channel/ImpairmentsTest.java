package org.nrsched.sim.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.nrsched.core.internal.Decibels;
import org.nrsched.sim.Scenarios;

class ImpairmentsTest {
  @Test
  void theLossGrowsWithLayersAndAsTheSnrOrTheDmrsFalls() {
    double usual = lossDb(5, 1);
    assertThat(usual).isBetween(0.5, 2.5);
    assertThat(lossDb(-5, 1)).isGreaterThan(usual + 1);
    assertThat(lossDb(5, 4)).isGreaterThan(usual + 1);
    assertThat(lossDb(5, 1, "link.dmrsResPerRb", 24)).isLessThan(usual - 0.3);
    assertThat(lossDb(5, 1, "link.receiver", "ideal")).isZero();
  }

  @Test
  void theTransmittersNoiseCapsTheSinr() {
    assertThat(60 - lossDb(60, 1)).isCloseTo(-20 * Math.log10(0.03), within(0.01));
  }

  private static double lossDb(double knownDb, int layers, Object... changes) {
    double[] sinrs = {Decibels.toLinear(knownDb)};
    Impairments.of(
            Scenarios.of(Scenarios.concat(new Object[] {"link.receiver", "realistic"}, changes)))
        .apply(sinrs, 1, layers);
    return Decibels.of(Decibels.toLinear(knownDb) / sinrs[0]);
  }
}
