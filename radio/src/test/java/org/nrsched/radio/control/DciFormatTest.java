package org.nrsched.radio.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nrsched.core.Grid;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Riv;
import org.nrsched.core.testing.Shared;

class DciFormatTest {
  /** The vectors also vary fields that a scenario cannot set, and those are added here. */
  @Test
  void dciSizesAreThoseOfTheOutsideVectors() {
    for (Shared.Row row : Shared.csv("control/vectors/dci_size.csv")) {
      int rbs = row.integer("rbs");
      String allocation = row.text("allocation");
      Grid grid =
          Grid.on(new Bwp(0, rbs))
              .rbgRbs(allocation.equals("type1") ? 1 : row.integer("rbg_size"))
              .build();
      int type0Bits = DciFormat.FORMAT_1_1.frequencyBits(grid, false);
      int type1Bits = DciFormat.FORMAT_1_1.frequencyBits(grid, true);
      int frequencyBits =
          switch (allocation) {
            case "type0" -> type0Bits;
            case "type1" -> type1Bits;
            default -> Math.max(type0Bits, type1Bits) + 1;
          };
      assertThat(frequencyBits).as("%s", row).isEqualTo(row.integer("frequency_bits"));
      for (DciFormat fallback : List.of(DciFormat.FORMAT_1_0, DciFormat.FORMAT_0_0)) {
        assertThat(fallback.payloadBits(grid, true)).isEqualTo(row.integer("bits_1_0_and_0_0"));
      }
      int timeBits = Integer.numberOfTrailingZeros(row.integer("tdra_rows"));
      boolean hasCbgs = row.integer("max_cbgs") > 0;
      for (DciFormat format : List.of(DciFormat.FORMAT_1_1, DciFormat.FORMAT_0_1)) {
        int cbgBits = !hasCbgs ? 0 : format == DciFormat.FORMAT_1_1 ? 5 : 6;
        int bits =
            format.payloadBits(grid, true) - type1Bits + frequencyBits + timeBits - 4 + cbgBits;
        assertThat(bits).as("%s of %s", format, row).isEqualTo(row.integer("bits_" + format));
      }
    }
  }

  @Test
  void theFixedBitsAreTheSumsOfTheFields() {
    List<Shared.Row> rows = Shared.csv("control/dci_fields.csv");
    for (DciFormat format : EnumSet.complementOf(EnumSet.of(DciFormat.FORMAT_0_0))) {
      assertThat(format.fixedBits())
          .isEqualTo(rows.get(rows.size() - 1).integer(format.toString()));
    }
  }

  @Test
  void onlyTheCompactFormatsCountCoarseGroups() {
    for (Shared.Row row : Shared.csv("control/vectors/coarse_frequency_bits.csv")) {
      Grid grid =
          Grid.on(new Bwp(row.integer("bwp_start"), row.integer("rbs")))
              .granularityRbs(row.integer("granularity"))
              .rbgRbs(row.integer("rbg_size"))
              .build();
      assertThat(grid.granules().count()).isEqualTo(row.integer("groups"));
      for (DciFormat compact : List.of(DciFormat.FORMAT_1_2, DciFormat.FORMAT_0_2)) {
        assertThat(compact.frequencyBits(grid, true))
            .as("%s", row)
            .isEqualTo(row.integer("type1_bits"));
        assertThat(compact.frequencyBits(grid, false))
            .as("%s", row)
            .isEqualTo(row.integer("type0_bits"));
      }
      assertThat(DciFormat.FORMAT_1_1.frequencyBits(grid, true))
          .isEqualTo(Riv.fieldBits(row.integer("rbs")));
    }
  }

  @Test
  void at273RbsType1SavesTwoBitsOf52() {
    Grid grid = Grid.on(new Bwp(0, 273)).rbgRbs(16).granularityRbs(8).build();
    assertThat(DciFormat.FORMAT_1_1.payloadBits(grid, false)).isEqualTo(52);
    assertThat(DciFormat.FORMAT_1_1.payloadBits(grid, true)).isEqualTo(50);
    assertThat(DciFormat.FORMAT_1_2.payloadBits(grid, true)).isEqualTo(28);
  }
}
