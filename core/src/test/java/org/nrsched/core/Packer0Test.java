package org.nrsched.core;

import static org.assertj.core.api.Assertions.assertThat;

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
