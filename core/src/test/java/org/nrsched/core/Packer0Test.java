package org.nrsched.core;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Waveform;
import org.nrsched.core.testing.RandomSlots;

class Packer0Test {
  private final Scheduler packer0 = Scheduler.named("packer0");
  private final Scheduler packer = Scheduler.named("packer");

  @Property(tries = 1500, seed = "1", maxDiscardRatio = 10)
  void itNeverServesLessThanPackerOnWholeRbgsAndRepeatsItself(@ForAll long seed) {
    Slot slot = RandomSlots.limited(seed, 275, 40);
    if (seed % 2 == 0) {
      RandomSlots.withControl(slot, seed);
    }
    Grid grid = slot.grid();
    Assume.that(
        grid.waveform() == Waveform.CP_OFDM
            && grid.granules().nominalRbs() == grid.rbgs().nominalRbs());
    Allocation allocation = packer0.schedule(slot);
    GrantChecker.check(slot, allocation.grants());
    assertThat(allocation.served())
        .isGreaterThanOrEqualTo((1 - 1e-12) * packer.schedule(slot).served());
    assertThat(Scheduler.named("packer0").schedule(slot).grants()).isEqualTo(allocation.grants());
  }

  /** A grant that the search counted on, but whose DCI was blocked, would show as a difference. */
  @Property(tries = 400, seed = "2")
  void itServesWhatItsExplanationChoseLast(@ForAll long seed) {
    Slot slot = RandomSlots.withControl(RandomSlots.plain(seed, 275, 30), seed);
    Explanation explanation = new Explanation();
    Allocation allocation = packer0.explain(slot, explanation);
    GrantChecker.check(slot, allocation.grants());
    List<Explanation.Offer> chosen =
        explanation.rounds().stream()
            .map(Explanation.Round::chosen)
            .reduce(List.of(), (earlier, later) -> later.isEmpty() ? earlier : later);
    double promised =
        chosen.stream()
            .collect(toMap(Explanation.Offer::ue, Explanation.Offer::score, (score, same) -> score))
            .values()
            .stream()
            .mapToDouble(Double::doubleValue)
            .sum();
    assertThat(allocation.served()).isCloseTo(promised, within(1e-9 * promised));
  }

  @Test
  void aUeWhosePeaksLieApartTakesTheOnlyGrant() {
    Slot slot =
        new Slot(Grid.on(new Bwp(0, 36)).effectiveMcs(EffectiveMcs.MIN).build())
            .maxGrants(1)
            .add(new Ue("flat").payloadBits(8000).cqi(15))
            .add(new Ue("peaks").payloadBits(12_000).cqi(15, 0, 0, 0, 15, 0, 0, 0, 15));
    assertThat(Scheduler.named("packer0:sum-rate:effort=0").schedule(slot).served())
        .isEqualTo(8000);
    assertThat(Scheduler.named("packer0:sum-rate").schedule(slot).grants())
        .extracting(Grant::rbgBitmap)
        .containsExactly("100010001");
  }

  @Test
  void itGivesEachUeBothOfItsPeaks() {
    Slot slot =
        new Slot(Grid.on(new Bwp(0, 16)).effectiveMcs(EffectiveMcs.MIN).build())
            .add(new Ue("a").payloadBits(8000).cqi(15, 3, 15, 3))
            .add(new Ue("b").payloadBits(8000).cqi(3, 15, 3, 15));
    assertThat(packer0.schedule(slot).grants())
        .extracting(Grant::rbgBitmap)
        .containsExactly("1010", "0101");
  }
}
