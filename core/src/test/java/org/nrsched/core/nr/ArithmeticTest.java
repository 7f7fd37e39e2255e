package org.nrsched.core.nr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArithmeticTest {
  @Test
  void tbsNeedsMoreThanSinglePrecision() {
    assertThat(Tbs.bits(new Mcs(2, 898), 115, 215, 3)).isEqualTo(64552);
  }

  @Test
  void tbsRoundsTiesUp() {
    // N_info = 124 · 21 · 4 · 1/2 = 5208.
    assertThat(Tbs.bits(new Mcs(4, 1024), 124, 21, 1)).isEqualTo(5248);
  }

  @ParameterizedTest
  @EnumSource(McsTable.class)
  void tbsNeverFallsWithRbsAndDipsForAtMostOneMcs(McsTable table) {
    for (int res : new int[] {1, 24, 100, 144, 156}) {
      for (int mcs = 0; mcs <= table.maxMcs(); mcs++) {
        for (int rbs = 2; rbs <= Bwp.MAX_RBS; rbs++) {
          int bits = Tbs.bits(table.mcs(mcs), res, rbs, 2);
          assertThat(bits).isGreaterThanOrEqualTo(Tbs.bits(table.mcs(mcs), res, rbs - 1, 2));
          assertThat(bits)
              .isGreaterThanOrEqualTo(Tbs.bits(table.mcs(Math.max(0, mcs - 2)), res, rbs, 2));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 51, 52, 275})
  void everyRivDecodesToAnIntervalThatEncodesToIt(int bwpRbs) {
    int count = bwpRbs * (bwpRbs + 1) / 2;
    for (int riv = 0; riv < count; riv++) {
      Interval interval = Riv.decode(bwpRbs, riv);
      assertThat(Riv.encode(bwpRbs, interval.startRb(), interval.rbs())).isEqualTo(riv);
    }
    assertThatThrownBy(() -> Riv.decode(bwpRbs, count)).hasMessageContaining("riv must be 0 to");
  }

  @Test
  void coarseRivCountsGroupsOfTheCommonGrid() {
    RbGroups groups = new RbGroups(new Bwp(3, 51), 4);
    assertThat(Riv.fieldBits(groups.count())).isEqualTo(7);
    assertThat(Riv.encode(groups, 5, 12)).isEqualTo(30);
    assertThat(Riv.decode(groups, 30)).isEqualTo(new Interval(5, 12));
  }

  @Test
  void dftSizesAreTheFiftyThreeProductsOfTwoThreeAndFive() {
    assertThat(IntStream.rangeClosed(1, Bwp.MAX_RBS).filter(Waveform.DFT_S_OFDM::allowsSize))
        .hasSize(53)
        .contains(1, 125, 243, 256, 270)
        .doesNotContain(7, 273);
  }

  @Test
  void aCarrierThatDoesNotExistNamesThoseThatDo() {
    assertThatThrownBy(() -> Bwp.carrierRbs(100, 0, false)).hasMessageContaining("45, 50] MHz");
    assertThatThrownBy(() -> Bwp.carrierRbs(100, 3, false))
        .hasMessageContaining("FR1 has no numerology 3");
  }
}
