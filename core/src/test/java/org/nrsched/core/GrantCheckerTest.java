package org.nrsched.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Waveform;

class GrantCheckerTest {
  private static final Grant LEGAL = new Grant("a", 10, 2, 22, null, 19, 2, 2976);

  @Test
  void aLegalGrantPassesAndIsWhatJadeGives() {
    Slot slot = slot(Grid.on(new Bwp(0, 12)));
    GrantChecker.check(slot, List.of(LEGAL));
    assertThat(Scheduler.named("jade").schedule(slot).grants()).contains(LEGAL);
  }

  @ParameterizedTest
  @CsvSource({
    "x, 10, 2, 22, , 19, 2, 2976, not in the slot",
    "idle, 10, 2, 22, , 19, 2, 2976, has no data",
    "a, 11, 2, 23, , 19, 2, 2976, not inside the BWP",
    "a, -1, 2, 22, , 19, 2, 2976, not inside the BWP",
    "a, 1, 2147483647, 22, , 19, 2, 2976, not inside the BWP",
    "a, 10, 2, 21, , 19, 2, 2976, riv is 21",
    "a, 10, 2, 22, , 20, 2, 2976, mcs is 20",
    "a, 10, 2, 22, , 19, 3, 2976, rank is 3",
    "a, 10, 2, 22, , 19, 1, 2976, tbsBits is 2976",
    "a, 10, 2, 22, , -1, 2, 0, mcs is -1",
    "a, 10, 2, 22, , 19, 2, 2984, tbsBits is 2984",
    "b, 0, 1, 0, , 0, 1, 24, carry no bits",
    "a, 8, 4, -1, 01, 19, 2, 2976, must be 3 digits",
    "a, 8, 3, -1, 001, 19, 2, 2976, rbs is 3"
  })
  void aWrongFieldIsNamed(
      String ue,
      int start,
      int rbs,
      int riv,
      String bitmap,
      int mcs,
      int rank,
      int tbs,
      String cause) {
    assertRejected(
        slot(Grid.on(new Bwp(0, 12))),
        cause,
        new Grant(ue, start, rbs, riv, bitmap, mcs, rank, tbs));
  }

  @Test
  void everyLimitIsEnforced() {
    Grid.Builder grid = Grid.on(new Bwp(0, 12));
    assertRejected(slot(grid), "has a grant already", LEGAL, LEGAL);
    assertRejected(
        slot(grid), "RB 11 is granted twice", LEGAL, new Grant("b", 11, 1, 11, null, 0, 1, 24));
    assertRejected(slot(grid).reserve(11, 1), "RB 11 is reserved", LEGAL);
    assertRejected(slot(grid).maxGrants(0), "only 0 grants", LEGAL);
    Slot weak = slot(grid);
    weak.ues().get(0).fullPowerRbs(1);
    assertRejected(weak, "mcs is 19", LEGAL);
    assertRejected(slot(grid.granularityRbs(4)), "whole groups of 4", LEGAL);
    Slot dft =
        new Slot(grid.granularityRbs(1).waveform(Waveform.DFT_S_OFDM).build())
            .add(new Ue("a").payloadBits(1).cqi(5));
    assertRejected(dft, "not 7", new Grant("a", 0, 7, 72, null, 7, 1, 0));
    assertRejected(dft, "no type-0", new Grant("a", 0, 4, -1, "100", 7, 1, 0));
  }

  private static void assertRejected(Slot slot, String cause, Grant... grants) {
    assertThatThrownBy(() -> GrantChecker.check(slot, List.of(grants)))
        .isInstanceOf(IllegalGrantException.class)
        .hasMessageContaining(cause);
  }

  private static Slot slot(Grid.Builder grid) {
    return new Slot(grid.build())
        .add(new Ue("a").payloadBits(2000).rank(2).cqi(4, 7, 11))
        .add(new Ue("b").payloadBits(2000).cqi(0, 0, 1))
        .add(new Ue("idle").cqi(9));
  }
}
