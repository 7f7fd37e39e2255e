package org.nrsched.radio.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.antenna.Codebook;

class MmseTest {
  @Property(tries = 300, seed = "1")
  void layerSinrsMatchAMatrixLibrary(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int ports = 1 << random.nextInt(3);
    int rxAntennas = 1 << random.nextInt(3);
    Codebook codebook = new Codebook(ports, 1, 4, false);
    Codebook.Beam beam = codebook.beams().get(random.nextInt(codebook.beams().size()));
    int[] layers = beam.precoders()[random.nextInt(beam.precoders().length)];
    double[] h = random.doubles(2L * ports * rxAntennas, -1, 1).toArray();
    double snr = Decibels.toLinear(random.nextDouble(-10, 40));

    ZMatrixRMaj channel =
        CommonOps_ZDRM.transpose(new ZMatrixRMaj(ports, rxAntennas, true, h), null);
    ZMatrixRMaj effective = new ZMatrixRMaj(rxAntennas, layers.length);
    CommonOps_ZDRM.mult(Math.sqrt(snr), 0, channel, precoder(codebook, layers), effective);
    double[] sinrs =
        Mmse.layerSinrs(
            Arrays.stream(layers)
                .mapToObj(layer -> Mmse.times(h, codebook.columns()[layer]))
                .toArray(double[][]::new),
            snr);
    for (int layer = 0; layer < layers.length; layer++) {
      // The textbook form: gᴴ·(I + Σ of the other layers' g·gᴴ)⁻¹·g.
      ZMatrixRMaj disturbance = CommonOps_ZDRM.identity(rxAntennas);
      for (int other = 0; other < layers.length; other++) {
        ZMatrixRMaj g = CommonOps_ZDRM.extract(effective, 0, rxAntennas, other, other + 1);
        CommonOps_ZDRM.multAddTransB(other == layer ? 0 : 1, 0, g, g, disturbance);
      }
      ZMatrixRMaj own = CommonOps_ZDRM.extract(effective, 0, rxAntennas, layer, layer + 1);
      ZMatrixRMaj filter = new ZMatrixRMaj(rxAntennas, 1);
      assertThat(CommonOps_ZDRM.solve(disturbance, own, filter)).isTrue();
      ZMatrixRMaj expected = new ZMatrixRMaj(1, 1);
      CommonOps_ZDRM.multTransA(own, filter, expected);
      assertThat(sinrs[layer]).isCloseTo(expected.getReal(0, 0), withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 1, 4", "2, 2, 2", "4, 1, 32", "4, 2, 32", "4, 3, 16", "4, 4, 8"})
  void theCodebookHasTheStandardsPrecodersWithOrthonormalLayers(int ports, int rank, int count) {
    Codebook codebook = new Codebook(ports, 1, 4, false);
    List<int[]> precoders =
        codebook.beams().stream()
            .filter(beam -> beam.rank() == rank)
            .flatMap(beam -> Arrays.stream(beam.precoders()))
            .toList();
    assertThat(precoders).hasSize(count);
    for (int[] layers : precoders) {
      ZMatrixRMaj product = new ZMatrixRMaj(rank, rank);
      CommonOps_ZDRM.multTransA(
          rank, 0, precoder(codebook, layers), precoder(codebook, layers), product);
      assertThat(product.data).containsExactly(CommonOps_ZDRM.identity(rank).data, within(1e-12));
    }
  }

  @Test
  void aRankThreePrecoderIsTheStandards() {
    // i11 = 2 and i2 = 1: u = [1; j], w = [1; −j] and φ = j, in [u, w, u; φu, φw, −φu] / √12.
    Codebook codebook = new Codebook(4, 1, 4, false);
    int[] layers =
        codebook.beams().stream().filter(beam -> beam.rank() == 3).toList().get(2).precoders()[1];
    double[] expected = {1, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 1, 0, 1, 0, 1, 0, -1, -1, 0, 1, 0, 1, 0};
    assertThat(
            Arrays.stream(precoder(codebook, layers).data)
                .map(value -> value * Math.sqrt(12))
                .toArray())
        .containsExactly(expected, within(1e-12));
  }

  private static ZMatrixRMaj precoder(Codebook codebook, int[] layers) {
    double[] columns =
        Arrays.stream(layers)
            .mapToObj(layer -> codebook.columns()[layer])
            .flatMapToDouble(Arrays::stream)
            .map(value -> value / Math.sqrt(layers.length))
            .toArray();
    return CommonOps_ZDRM.transpose(
        new ZMatrixRMaj(layers.length, codebook.columns()[0].length / 2, true, columns), null);
  }
}
