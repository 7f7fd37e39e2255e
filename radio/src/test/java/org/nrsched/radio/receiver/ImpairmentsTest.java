package org.nrsched.radio.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.kernels.Matrix;

class ImpairmentsTest {
  private static final Impairments USUAL = Impairments.realistic(4, 12, 0.03);

  @Test
  void theLossGrowsWithLayersAndAsTheSnrOrTheDmrsFalls() {
    double usual = lossDb(USUAL, 5, 1);
    assertThat(usual).isBetween(0.5, 2.5);
    assertThat(lossDb(USUAL, -5, 1)).isGreaterThan(usual + 1);
    assertThat(lossDb(USUAL, 5, 4)).isGreaterThan(usual + 1);
    assertThat(lossDb(Impairments.realistic(4, 24, 0.03), 5, 1)).isLessThan(usual - 0.3);
    assertThat(lossDb(Impairments.ideal(4), 5, 1)).isCloseTo(0, within(1e-5));
  }

  @Test
  void theTransmittersNoiseCapsTheSinr() {
    assertThat(60 - lossDb(USUAL, 60, 1)).isCloseTo(-20 * Math.log10(0.03), within(0.01));
  }

  private static double lossDb(Impairments impairments, double knownDb, int layers) {
    Matrix values = Matrix.real(layers, 1);
    values.fill((float) (1 / (1 + Decibels.toLinear(knownDb))));
    impairments.mseToSinrs(values, values, 1);
    return knownDb - Decibels.of(values.re(0, 0));
  }
}
