package org.nrsched.radio.csi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.antenna.Codebook;
import org.nrsched.radio.antenna.CodebookType;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.Mmse;
import org.nrsched.radio.kernels.RandomMatrices;

class FourPortsTest {
  private static final int SAMPLES = 19;

  @Property(tries = 20, seed = "1")
  void everyBeamHasTheErrorsOfItsOwnPrecoders(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Band ports = Band.real(16, 0, SAMPLES);
    Kernels.fastest()
        .antennas()
        .gram(
            ports,
            RandomMatrices.band(
                16, 0, SAMPLES, Decibels.toLinear(random.nextDouble(-10, 15)), random),
            4);
    Codebook codebook = Codebook.of(new Codebook.Kind(CodebookType.TYPE1, 4, 1, false));
    Mmse mmse = new Mmse();
    for (int rank = 1; rank <= 4; rank++) {
      for (Beam beam : codebook.beams(rank)) {
        int count = beam.precoders().count();
        Band grams = mmse.newGrams(rank, count, 0, SAMPLES);
        Kernels.fastest().real().multiply(grams, beam.precoders().projection(), ports);
        Matrix plain = mmse.errors(grams, rank);
        Matrix fast = new FourPorts(SAMPLES).errors(ports, rank, codebook.indexOf(beam));
        for (int i = 0; i < count * SAMPLES; i++) {
          assertThat(layers(fast, rank, count, i, FourPorts.errorScale(rank)))
              .containsExactly(layers(plain, rank, count, i, 1), within(1e-4));
        }
      }
    }
  }

  /** A report does not depend on the order of the layers. */
  private static double[] layers(Matrix errors, int rank, int count, int i, double scale) {
    return IntStream.range(0, rank)
        .mapToDouble(
            layer ->
                scale * errors.re(Mmse.errorRow(layer, rank, count) + i / SAMPLES, i % SAMPLES))
        .sorted()
        .toArray();
  }
}
