package org.nrsched.radio.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.link.LinkCurve;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Interval;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.radio.kernels.Matrix;

class EesmTest {
  private static final RbGroups SAMPLES = new RbGroups(new Bwp(2, 150), 4);

  @Property(tries = 200, seed = "1")
  void itMatchesThePlainMeanOverTheGrantedRbs(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] edges =
        random.ints(0, 151).distinct().limit(2L * random.nextInt(1, 4)).sorted().toArray();
    List<Interval> runs =
        IntStream.range(0, edges.length / 2)
            .mapToObj(i -> new Interval(edges[2 * i], edges[2 * i + 1] - edges[2 * i]))
            .toList();
    Matrix sinrs = Matrix.real(random.nextInt(1, 5), SAMPLES.count());
    double meanDb = random.nextDouble(-30, 45);
    for (int i = 0; i < sinrs.rows() * sinrs.columns(); i++) {
      sinrs.set(
          i % sinrs.rows(), i / sinrs.rows(), Decibels.toLinear(random.nextGaussian(meanDb, 5)));
    }
    double[] granted =
        runs.stream()
            .flatMapToInt(run -> IntStream.range(run.startRb(), run.endRb()))
            .boxed()
            .flatMapToDouble(
                rb ->
                    IntStream.range(0, sinrs.rows())
                        .mapToDouble(layer -> sinrs.re(layer, SAMPLES.groupOf(rb))))
            .toArray();
    int mcs = random.nextInt(28);
    double beta = LinkCurve.of(McsTable.QAM256.mcs(mcs)).beta();
    double least = Arrays.stream(granted).min().orElseThrow();
    double mean =
        Arrays.stream(granted).map(sinr -> Math.exp((least - sinr) / beta)).average().orElseThrow();
    assertThat(new Eesm(SAMPLES, McsTable.QAM256).effectiveSinr(runs, mcs, sinrs))
        .isCloseTo(least - beta * Math.log(mean), within(5e-6 * beta));
  }
}
