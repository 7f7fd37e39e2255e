package org.nrsched.radio.csi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Bwp;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.antenna.Codebook;
import org.nrsched.radio.antenna.CodebookType;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.Mmse;
import org.nrsched.radio.kernels.RandomMatrices;
import org.nrsched.radio.propagation.LinkBudget;

class FourPortsTest {
  private static final int SAMPLES = 19;
  private static final Codebook CODEBOOK =
      Codebook.of(new Codebook.Kind(CodebookType.TYPE1, 4, 1, false));

  @Property(tries = 20, seed = "1")
  void everyBeamHasTheErrorsOfItsOwnPrecoders(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Band ports = ports(random.nextDouble(-10, 15), random);
    for (int rank = 1; rank <= 4; rank++) {
      for (Beam beam : CODEBOOK.beams(rank)) {
        int count = beam.precoders().count();
        Matrix plain = plainMse(ports, beam);
        Matrix fast = new FourPorts(SAMPLES).mse(ports, rank, CODEBOOK.indexOf(beam));
        for (int i = 0; i < count * SAMPLES; i++) {
          assertThat(layers(fast, rank, count, i, FourPorts.mseScale(rank)))
              .containsExactly(layers(plain, rank, count, i, 1), within(1e-4));
        }
      }
    }
  }

  @Property(tries = 80, seed = "1")
  void theSearchKeepsEachRanksBestBeamAndItsErrors(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Band ports = ports(random.nextDouble(-10, LinkBudget.MAX_SNR_DB / 2), random);
    int maxRank = random.nextInt(1, 5);
    Sampling sampling = new Sampling(new Bwp(0, SAMPLES), random.nextBoolean() ? 1 : 4, 360e3, 1);
    CoPhases coPhases = new CoPhases(sampling, false);
    int minRank = random.nextBoolean() ? 1 : maxRank;
    FourPorts search = new FourPorts(SAMPLES);
    search.search(
        ports, new CsiConfig(CqiFormat.SUBBAND, minRank, maxRank, CODEBOOK, false, null), coPhases);
    for (int rank = minRank; rank <= maxRank; rank++) {
      int count = rank == 1 ? 4 : 2;
      double[] nats =
          CODEBOOK.beams(rank).stream()
              .mapToDouble(
                  beam -> coPhases.mutualInformationNats(plainMse(ports, beam).rows(0, count)))
              .toArray();
      double most = Arrays.stream(nats).max().orElseThrow();
      assertThat(nats[search.bestBeam(rank)]).isCloseTo(most, within(0.01));
      assertThat(
              coPhases.mutualInformationNats(search.bestMse(rank).rows(0, count))
                  - SAMPLES * rank * Math.log(FourPorts.mseScale(rank)))
          .isCloseTo(most, within(0.01));
    }
  }

  private static Band ports(double amplitudeDb, SplittableRandom random) {
    Band ports = Band.real(16, 0, SAMPLES);
    Kernels.fastest()
        .antennas()
        .gram(
            ports, RandomMatrices.band(16, 0, SAMPLES, Decibels.toLinear(amplitudeDb), random), 4);
    return ports;
  }

  private static Matrix plainMse(Band ports, Beam beam) {
    Mmse mmse = new Mmse();
    Band grams = mmse.newGrams(beam.rank(), beam.precoders().count(), 0, SAMPLES);
    Kernels.fastest().real().multiply(grams, beam.precoders().projection(), ports);
    return mmse.mse(grams, beam.rank());
  }

  /** A report does not depend on the order of the layers. */
  private static double[] layers(Matrix mse, int rank, int count, int i, double scale) {
    return IntStream.range(0, rank)
        .mapToDouble(
            layer -> scale * mse.re(Mmse.mseRow(layer, rank, count) + i / SAMPLES, i % SAMPLES))
        .sorted()
        .toArray();
  }
}
