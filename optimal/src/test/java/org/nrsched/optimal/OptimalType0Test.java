package org.nrsched.optimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;
import org.nrsched.core.GrantChecker;
import org.nrsched.core.Grid;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.core.nr.Waveform;
import org.nrsched.core.testing.KnownSlots;
import org.nrsched.core.testing.RandomSlots;
import org.nrsched.core.testing.Slow;

class OptimalType0Test {
  @Property(tries = 500, seed = "1")
  void itEqualsBruteForceOnTinySlots(@ForAll long seed) {
    Allocation allocation = Scheduler.named("optimal:type=0:link=risk").schedule(tiny(seed));
    GrantChecker.check(allocation.slot(), allocation.grants());
    double served = allocation.served();
    assertThat(allocation.bound().orElseThrow().proven()).isTrue();
    double best = bruteForce(allocation);
    assertThat(served).isCloseTo(best, within(1e-9 * best));
  }

  /**
   * On tiny slots {@code packer0} is mostly right, which would hide a search that finds nothing.
   */
  @Property(tries = 300, seed = "2")
  void theSearchFindsTheOptimumFromNothing(@ForAll long seed) {
    Allocation allocation = Scheduler.named("type0:link=risk").schedule(tiny(seed));
    double best = bruteForce(allocation);
    SearchResult<Bundle> nothing = new SearchResult<>(List.of(), Double.POSITIVE_INFINITY);
    SearchResult<Bundle> result = RbgSearch.run(allocation, nothing, 20);
    assertThat(result.value()).isCloseTo(best, within(1e-9 * best));
    assertThat(result.isProven()).isTrue();
    assertThat(RbgSearch.run(allocation, nothing, 1e-4).upperBound())
        .isGreaterThanOrEqualTo(best * (1 - 1e-9));
  }

  @Test
  void withoutWorkItReturnsPacker0sAnswerWithAValidBound() {
    int unproven = 0;
    for (long seed = 0; seed < 60; seed++) {
      Slot slot = tiny(seed);
      Allocation allocation = Scheduler.named("optimal:type=0:work=0").schedule(slot);
      Allocation.Bound bound = allocation.bound().orElseThrow();
      assertThat(allocation.grants()).isEqualTo(Scheduler.named("packer0").schedule(slot).grants());
      assertThat(bound.upperBound()).isGreaterThanOrEqualTo(bruteForce(allocation) * (1 - 1e-9));
      unproven += bound.proven() ? 0 : 1;
    }
    assertThat(unproven).isPositive();
  }

  @Test
  void thePapersObjectiveIsRefused() {
    assertThatThrownBy(() -> Scheduler.named("optimal:type=0:objective=p1"))
        .hasMessageContaining("type=0 works only with objective=served");
  }

  @Slow
  @ParameterizedTest
  @CsvSource({"4, 4", "4, 275", "16, 4", "16, 275"})
  void packer0ComesNearTheBoundOnTheReferenceSlots(int rbgRbs, int maxGrants) throws IOException {
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    for (KnownSlots.Known known : KnownSlots.read("optima.jsonl")) {
      Grid given = known.slot().grid();
      Slot slot =
          new Slot(
              Grid.on(given.bwp())
                  .subbandRbs(given.subbands().nominalRbs())
                  .dataResPerRb(given.dataResPerRb())
                  .effectiveMcs(given.effectiveMcs())
                  .rbgRbs(rbgRbs)
                  .build());
      known.slot().ues().forEach(slot.maxGrants(maxGrants)::add);
      Allocation.Bound bound =
          Scheduler.named("optimal:type=0:work=4").schedule(slot).bound().orElseThrow();
      shares.accept(Scheduler.named("packer0").schedule(slot).served() / bound.upperBound());
    }
    assertThat(shares.getAverage()).isGreaterThanOrEqualTo(0.98);
    assertThat(shares.getMax()).isLessThanOrEqualTo(1 + 1e-9);
  }

  /** Has 3 to 9 RBGs, every rule and limit, and by turns forecasts and a control channel. */
  private static Slot tiny(long seed) {
    Slot slot =
        LongStream.iterate(seed * 1000, next -> next + 1)
            .mapToObj(
                next ->
                    seed % 3 == 0
                        ? RandomSlots.withHarq(next, 29, 6)
                        : RandomSlots.limited(next, 29, 6))
            .filter(next -> next.grid().waveform() == Waveform.CP_OFDM)
            .filter(next -> next.grid().rbgs().count() >= 3 && next.grid().rbgs().count() <= 9)
            .findFirst()
            .orElseThrow();
    return seed % 2 == 0 ? RandomSlots.withControl(slot, seed) : slot;
  }

  /** Clears the allocation, and tries every way to share the RBGs among every set of UEs. */
  private static double bruteForce(Allocation allocation) {
    allocation.clear();
    Grid grid = allocation.slot().grid();
    int free =
        IntStream.range(0, grid.rbgs().count())
            .filter(rbg -> allocation.limits().isFree(grid.rbgs().startRb(rbg)))
            .map(rbg -> 1 << rbg)
            .sum();
    // By set of UEs and set of RBGs.
    double[][] most = new double[1 << allocation.candidates().size()][free + 1];
    double best = 0;
    for (int ues = 1; ues < most.length; ues++) {
      Candidate ue = allocation.candidates().get(Integer.numberOfTrailingZeros(ues));
      for (int own = free; own > 0; own = (own - 1) & free) {
        double value = ue.weight() * Math.min(ue.ue().payloadBits(), ue.tbsBits(bits(own)));
        for (int all = own; all <= free; all = (all + 1) | own) {
          most[ues][all] = Math.max(most[ues][all], value + most[ues & (ues - 1)][all - own]);
        }
      }
      best = ControlChannel.fits(allocation, bits(ues)) ? Math.max(best, most[ues][free]) : best;
    }
    return best;
  }

  private static BitSet bits(int mask) {
    return BitSet.valueOf(new long[] {mask});
  }
}
