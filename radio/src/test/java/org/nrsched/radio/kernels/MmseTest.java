package org.nrsched.radio.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.nrsched.core.internal.Decibels;

class MmseTest {
  private static final int LANES = 19;

  @Property(tries = 150, seed = "1")
  void layerSinrsBehindInterferenceMatchAMatrixLibrary(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int antennas = List.of(1, 2, 4, 12).get(random.nextInt(4));
    int layers = 1 + random.nextInt(Math.min(4, antennas));
    Band own =
        RandomMatrices.band(
            layers * antennas, 0, LANES, Decibels.toLinear(random.nextDouble(-5, 15)), random);
    Whitener whitener = new Whitener(antennas);
    Band powers = Band.real(1, 0, LANES);
    IntStream.range(0, LANES).forEach(i -> powers.set(0, i, 1 + i));
    whitener.reset(powers);
    int lane = random.nextInt(LANES);
    ZMatrixRMaj noise = CommonOps_ZDRM.identity(antennas);
    CommonOps_ZDRM.scale(1 + lane, 0, noise);
    for (int senders = random.nextInt(4); senders > 0; senders--) {
      int ports = 1 << random.nextInt(3);
      int first = random.nextInt(LANES);
      Band channel = RandomMatrices.band(ports * antennas, 0, LANES, 3, random);
      Band weights =
          RandomMatrices.band(ports * (1 + random.nextInt(ports)), first, LANES, 1, random);
      whitener.add(channel.samples(first, LANES), weights);
      if (lane >= first) {
        ZMatrixRMaj w = inLane(weights, ports, lane);
        CommonOps_ZDRM.conjugate(w, w);
        ZMatrixRMaj heard = new ZMatrixRMaj(antennas, w.numCols);
        CommonOps_ZDRM.mult(inLane(channel, antennas, lane), w, heard);
        CommonOps_ZDRM.multAddTransB(heard, heard, noise);
      }
    }

    Mmse mmse = new Mmse();
    Band gram = mmse.newGrams(layers, 1, 0, LANES);
    Kernels.fastest().antennas().gram(gram, whitener.whiten(own), antennas);
    Matrix mse = mmse.mse(gram, layers);

    ZMatrixRMaj effective = inLane(own, antennas, lane);
    for (int layer = 0; layer < layers; layer++) {
      assertThat(1.0 / mse.re(Mmse.mseRow(layer, layers, 1), lane) - 1)
          .isCloseTo(
              textbookSinr(effective, layer, noise),
              within(1e-5 + 2e-3 * textbookSinr(effective, layer, noise)));
    }
  }

  /** gᴴ·(R + Σ of the other layers' g·gᴴ)⁻¹·g. */
  private static double textbookSinr(ZMatrixRMaj effective, int layer, ZMatrixRMaj noise) {
    ZMatrixRMaj disturbance = noise.copy();
    for (int other = 0; other < effective.numCols; other++) {
      ZMatrixRMaj g = CommonOps_ZDRM.extract(effective, 0, effective.numRows, other, other + 1);
      CommonOps_ZDRM.multAddTransB(other == layer ? 0 : 1, 0, g, g, disturbance);
    }
    ZMatrixRMaj own = CommonOps_ZDRM.extract(effective, 0, effective.numRows, layer, layer + 1);
    ZMatrixRMaj filter = new ZMatrixRMaj(effective.numRows, 1);
    assertThat(CommonOps_ZDRM.solve(disturbance, own, filter)).isTrue();
    ZMatrixRMaj sinr = new ZMatrixRMaj(1, 1);
    CommonOps_ZDRM.multTransA(own, filter, sinr);
    return sinr.getReal(0, 0);
  }

  private static ZMatrixRMaj inLane(Band lanes, int rows, int lane) {
    ZMatrixRMaj matrix = new ZMatrixRMaj(rows, lanes.rows() / rows);
    for (int i = 0; i < lanes.rows(); i++) {
      matrix.set(i % rows, i / rows, lanes.re(i, lane), lanes.im(i, lane));
    }
    return matrix;
  }
}
