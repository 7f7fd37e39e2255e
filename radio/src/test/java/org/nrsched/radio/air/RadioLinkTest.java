package org.nrsched.radio.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nrsched.core.nr.Bwp;
import org.nrsched.radio.fading.Multipath;
import org.nrsched.radio.fading.PlainTaps;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.Phasors;

class RadioLinkTest {
  private static final Sampling ONE_RB = new Sampling(new Bwp(0, 1), 1, 360e3, 1);

  @ParameterizedTest
  @MethodSource("dopplerShifts")
  void aRayKeepsItsGainAndPhaseInEverySlot(double normalisedDoppler) {
    Multipath ray = ray(normalisedDoppler);
    RadioLink link = link(ray);
    for (int slot = -1; slot < 300; slot++) {
      Band response = link.response(slot, null, 0, 1, new RadioLink.Memory());
      double[] exact = PlainTaps.at(ray, slot).response(0);
      assertThat(Math.hypot(response.re(0, 0) - exact[0], response.im(0, 0) - exact[1]))
          .as("slot %d", slot)
          .isLessThan(1e-4);
    }
  }

  @Property(tries = 30, seed = "1")
  void aSlotsResponseDoesNotDependOnTheSlotsReadBefore(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Multipath ray = ray(random.nextDouble(-0.03, 0.03));
    RadioLink used = link(ray);
    RadioLink.Memory memory = new RadioLink.Memory();
    random
        .ints(20, 0, 200)
        .forEach(
            slot ->
                assertThat(used.response(slot, null, 0, 1, memory).re(0, 0))
                    .isEqualTo(link(ray).response(slot, null, 0, 1, memory).re(0, 0)));
  }

  /** Each window errs most at the highest shift that it serves. */
  static DoubleStream dopplerShifts() {
    return DoubleStream.concat(
        DoubleStream.of(0, 0.3), IntStream.rangeClosed(2, 24).mapToDouble(n -> 0.6499 / (8 * n)));
  }

  private static Multipath ray(double normalisedDoppler) {
    Matrix gain = Matrix.packed(1, 1);
    gain.fill(1);
    return Multipath.whole(
        new double[1], new int[] {0, 1}, new int[] {Phasors.angle(normalisedDoppler)}, gain, 1);
  }

  private static RadioLink link(Multipath multipath) {
    return new RadioLink(multipath, 1, ONE_RB.shifts(multipath.delaysS()), 1, 3, true);
  }
}
