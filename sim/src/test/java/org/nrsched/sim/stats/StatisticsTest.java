package org.nrsched.sim.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
  @Test
  void theMeanHasStudentsInterval() {
    Estimate estimate = Estimate.mean(new double[] {1, 2, 3, 4, 5});
    assertThat(estimate.high() - estimate.value())
        .isCloseTo(2.7764 * Math.sqrt(2.5 / 5), within(1e-4));
    assertThat(Estimate.mean(new double[] {1}).high()).isNaN();
  }

  @Test
  void pairingBySeedFindsASmallSteadyLead() {
    assertThat(
            Estimate.difference(
                    new double[] {101, 201.1, 300.9}, new double[] {100, 200, 300}, 0.01)
                .excludesZero())
        .isTrue();
    assertThat(
            Estimate.difference(new double[] {101, 199, 300.5}, new double[] {100, 200, 300}, 0.01)
                .excludesZero())
        .isFalse();
  }

  @Test
  void noLossGivesTheRuleOfThreeOnTheIndependentTrials() {
    assertThat(Estimate.share(new double[3], new double[] {1e5, 1e5, 1e5}, 30_000, 0.05).high())
        .isCloseTo(1e-4, withinPercentage(1));
  }

  @Test
  void lossesInOneDropWidenTheIntervalFarBeyondEvenlySpreadOnes() {
    double[] trials = DoubleStream.generate(() -> 1e4).limit(10).toArray();
    Estimate spread =
        Estimate.share(new double[] {9, 11, 10, 10, 12, 8, 10, 10, 11, 9}, trials, 1e5, 0.05);
    Estimate clustered =
        Estimate.share(new double[] {100, 0, 0, 0, 0, 0, 0, 0, 0, 0}, trials, 1e5, 0.05);
    assertThat(spread.high()).isCloseTo(1.216e-3, withinPercentage(0.5)); // Clopper and Pearson's.
    assertThat(clustered.value()).isEqualTo(spread.value());
    assertThat(clustered.high()).isGreaterThan(5e-3);
  }

  @Test
  void theIntervalCoversTheTruthWhenLossesComeInBursts() {
    SplittableRandom random = new SplittableRandom(1);
    double[] trials = DoubleStream.generate(() -> 1e4).limit(20).toArray();
    long covered =
        IntStream.range(0, 400)
            .filter(
                study -> {
                  Estimate loss =
                      Estimate.share(
                          DoubleStream.generate(
                                  () -> random.nextInt(4) == 0 ? random.nextInt(81) : 0)
                              .limit(20)
                              .toArray(),
                          trials,
                          2e5,
                          0.05);
                  return loss.low() <= 1e-3 && 1e-3 <= loss.high();
                })
            .count();
    assertThat(covered).isGreaterThanOrEqualTo(372);
  }

  /** Each seed has losses with some chance, and then of a size that is far from even. */
  @ParameterizedTest
  @CsvSource({"0.1, 0.3", "0.2, 0.1", "0.4, 0.03", "0.7, 0", "1, 0"})
  void anIntervalSeldomMissesTheTruthWithoutAFlag(double chance, double leastMisses) {
    SplittableRandom random = new SplittableRandom(1);
    double[] trials = DoubleStream.generate(() -> 1e5).limit(10).toArray();
    double truth = chance * 200 / 1e5;
    int studies = 2000;
    List<Long> seedsWithLossOfMisses =
        Stream.generate(
                () ->
                    random
                        .doubles(10)
                        .map(draw -> draw < chance ? 200 * random.nextExponential() : 0)
                        .toArray())
            .limit(studies)
            .filter(
                lost -> {
                  Estimate loss = Estimate.share(lost, trials, 1e5, 0.05);
                  return truth < loss.low() || loss.high() < truth;
                })
            .map(lost -> Arrays.stream(lost).filter(count -> count > 0).count())
            .toList();
    assertThat(seedsWithLossOfMisses).size().isGreaterThan((int) (leastMisses * studies));
    assertThat(seedsWithLossOfMisses)
        .filteredOn(seeds -> seeds >= Estimate.RELIABLE_SEEDS_WITH_HITS)
        .size()
        .isLessThan(studies / 20);
  }

  @Test
  void oneMoreUeInEachOfTwoSeedsIsNotSignificantButInEachOfTenItIs() {
    for (int seeds : List.of(2, 10)) {
      double[] ahead = DoubleStream.generate(() -> 0.025).limit(seeds).toArray();
      assertThat(Estimate.difference(ahead, new double[seeds], 0.025).excludesZero())
          .isEqualTo(seeds == 10);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 10})
  void equalSchedulersAreSeldomCalledDifferent(int seeds) {
    SplittableRandom random = new SplittableRandom(1);
    Supplier<double[]> unsatisfied =
        () ->
            DoubleStream.generate(() -> random.doubles(40).filter(draw -> draw < 0.02).count())
                .limit(seeds)
                .toArray();
    assertThat(
            IntStream.range(0, 4000)
                .filter(
                    study ->
                        Estimate.difference(unsatisfied.get(), unsatisfied.get(), 1).excludesZero())
                .count())
        .isLessThan(220);
  }

  @Property(seed = "1", tries = 300)
  void aDelayIsRoundedUpByLessThanOnePercentAndSurvivesStorage(
      @ForAll @IntRange(min = 1, max = 500_000) int slots) {
    Delays delays = new Delays();
    delays.add(slots, 1);
    assertThat(delays.quantileSlots(0.5))
        .isBetween((double) slots, slots < 256 ? slots : 1.01 * slots);
    Delays stored = new Delays();
    stored.addAll(delays.toMap());
    assertThat(stored.toMap()).isEqualTo(delays.toMap());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 37, 50, 131, 200})
  void theSearchFindsTheCapacityToOneUe(int truth) {
    IntFunction<double[]> shares =
        ues -> ues <= truth ? new double[] {1, 0.99, 1} : new double[] {0.9, 0.8, 0.85};
    Map<Integer, double[]> curve =
        new HashMap<>(Map.of(10, shares.apply(10), 50, shares.apply(50)));
    for (OptionalInt next = new Capacity(curve, 0.95).nextUes(200);
        next.isPresent();
        next = new Capacity(curve, 0.95).nextUes(200)) {
      assertThat(curve.put(next.getAsInt(), shares.apply(next.getAsInt()))).isNull();
    }
    assertThat(new Capacity(curve, 0.95).estimate()).isEqualTo(new Estimate(truth, truth, truth));
    assertThat(curve).hasSizeLessThan(16);
  }

  @Test
  void seedsThatDisagreeWidenTheCapacitysInterval() {
    Estimate capacity =
        new Capacity(
                Map.of(
                    10,
                    new double[] {1, 1, 1, 1},
                    20,
                    new double[] {1, 1, 1, 0.85},
                    30,
                    new double[] {1, 0.9, 0.7, 0.6}),
                0.95)
            .estimate();
    assertThat(capacity.value()).isEqualTo(20);
    assertThat(capacity.low()).isLessThan(17);
    assertThat(capacity.high()).isGreaterThan(22);
  }

  @Test
  void theSearchGoesBelowItsFirstCountWhenTheIntervalDoes() {
    Map<Integer, double[]> curve =
        new HashMap<>(
            Map.of(50, new double[] {1, 1, 1, 0.85}, 51, new double[] {0.5, 0.5, 0.5, 0.5}));
    assertThat(new Capacity(curve, 0.95).nextUes(200)).hasValue(40);
    curve.put(40, new double[] {1, 1, 1, 1});
    assertThat(new Capacity(curve, 0.95).nextUes(200)).isEmpty();
    assertThat(new Capacity(curve, 0.95).estimate().low()).isBetween(40.0, 49.0);
  }

  @Test
  void aCapacityThatIsStillFallingMayFallAsFarAgain() {
    double[] all = {1, 1};
    double[] none = {0, 0};
    Capacity whole = new Capacity(Map.of(20, all, 21, none, 23, none, 24, none), 1);
    Capacity half = new Capacity(Map.of(20, all, 21, all, 23, all, 24, none), 1);
    assertThat(whole.longRunEstimate(half)).isEqualTo(new Estimate(20, 17, 20));
    assertThat(half.longRunEstimate(whole)).isEqualTo(new Estimate(23, 23, 23));
  }
}
