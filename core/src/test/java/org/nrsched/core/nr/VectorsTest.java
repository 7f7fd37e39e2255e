package org.nrsched.core.nr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.core.link.LinkCurve;
import org.nrsched.core.testing.Shared;
import org.nrsched.core.testing.Shared.Row;

/** Checks the 3GPP arithmetic against other projects' tables and answers. */
class VectorsTest {
  private static final Map<String, McsTable> TABLES =
      Map.of(
          "1",
          McsTable.QAM64,
          "2",
          McsTable.QAM256,
          "3",
          McsTable.QAM64_LOW_SE,
          "4",
          McsTable.QAM1024,
          "tp1",
          McsTable.DFT_QAM64,
          "tp1_pi2bpsk",
          McsTable.DFT_QAM64_PI2BPSK,
          "tp2",
          McsTable.DFT_QAM64_LOW_SE,
          "tp2_pi2bpsk",
          McsTable.DFT_QAM64_LOW_SE_PI2BPSK);

  @Test
  void tbsMatchesEveryVector() {
    for (Row row : Shared.csv("3gpp/vectors/tbs.csv")) {
      Mcs mcs = TABLES.get(row.text("table")).mcs(row.integer("mcs"));
      assertThat(
              Tbs.bits(
                  mcs,
                  res(row),
                  row.integer("n_prb"),
                  row.integer("layers"),
                  row.number("scaling")))
          .as("%s", row)
          .isEqualTo(row.integer("tbs"));
    }
  }

  @Test
  void tbsMatchesAtRatesOutsideTheTables() {
    for (Row row : Shared.csv("3gpp/vectors/tbs_free_rate.csv")) {
      long rate = Math.round(100 * row.number("rate_x1024"));
      assertThat(
              Tbs.bits(
                  row.integer("qm"),
                  rate,
                  102_400,
                  res(row),
                  row.integer("n_prb"),
                  row.integer("layers"),
                  row.number("scaling")))
          .as("%s", row)
          .isEqualTo(row.integer("tbs"));
    }
  }

  @Test
  void codeBlocksMatchEveryVector() {
    for (Row row : Shared.csv("3gpp/vectors/code_blocks.csv")) {
      CodeBlocks blocks = CodeBlocks.of(row.integer("tbs"), mcsRate(row));
      assertThat(List.of(blocks.baseGraph(), blocks.count()))
          .as("%s", row)
          .containsExactly(row.integer("base_graph"), row.integer("code_blocks"));
    }
  }

  @Test
  void rivMatchesEveryVectorBothWays() {
    for (Row row : Shared.csv("3gpp/vectors/riv.csv")) {
      int size = row.integer("bwp_size");
      assertThat(Riv.encode(size, row.integer("start"), row.integer("length")))
          .isEqualTo(row.integer("riv"));
      assertThat(Riv.decode(size, row.integer("riv")))
          .isEqualTo(new Interval(row.integer("start"), row.integer("length")));
      assertThat(Riv.fieldBits(size)).isEqualTo(row.integer("field_bits"));
    }
  }

  @Test
  void rbgsMatchEveryVector() {
    for (Row row : Shared.csv("3gpp/vectors/rbg.csv")) {
      Bwp bwp = new Bwp(row.integer("bwp_start"), row.integer("bwp_size"));
      RbGroups rbgs = new RbGroups(bwp, bwp.rbgRbs(row.integer("config")));
      assertThat(rbgs.nominalRbs()).isEqualTo(row.integer("p"));
      assertThat(joined(rbgs, rbgs::startRb)).isEqualTo(row.text("rbg_starts"));
      assertThat(joined(rbgs, rbgs::rbs)).isEqualTo(row.text("rbg_sizes"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mcs_pdsch.csv", "mcs_pusch_transform_precoding.csv"})
  void mcsTablesMatch(String file) {
    for (Row row : Shared.csv("3gpp/" + file)) {
      McsTable table = TABLES.get(row.text("table"));
      if (row.integer("reserved") == 1) {
        assertThat(table.maxMcs()).isLessThan(row.integer("mcs"));
      } else {
        assertThat(table.mcs(row.integer("mcs"))).isEqualTo(mcs(row));
      }
    }
  }

  @Test
  void cqiTablesMatchAndMapToTheMcsOfTheSameRate() {
    for (Row row : Shared.csv("3gpp/cqi.csv")) {
      McsTable table = TABLES.get(row.text("table"));
      int cqi = row.integer("cqi");
      if (cqi > 0) {
        assertThat(table.cqi(cqi)).isEqualTo(mcs(row));
      }
      assertThat(table.mcsOfCqi(cqi))
          .isEqualTo(row.text("same_rate_mcs").isEmpty() ? cqi - 1 : row.integer("same_rate_mcs"));
    }
  }

  @Test
  void carrierAndSubbandSizesMatch() {
    for (Row row : Shared.csv("3gpp/max_rb.csv")) {
      int numerology = Integer.numberOfTrailingZeros(row.integer("scs_khz") / 15);
      assertThat(
              Bwp.carrierRbs(
                  row.integer("bandwidth_mhz"),
                  numerology,
                  row.text("frequency_range").equals("FR2")))
          .isEqualTo(row.integer("n_rb"));
    }
    for (Row row : Shared.csv("3gpp/csi_subband_size.csv")) {
      for (String edge : List.of("bwp_size_min", "bwp_size_max")) {
        assertThat(new Bwp(0, row.integer(edge)).subbandSizesRbs())
            .containsExactly(
                row.integer("subband_size_value1"), row.integer("subband_size_value2"));
      }
    }
  }

  @Test
  void linkCurvesMatchTheFitAndTheBetas() {
    for (Row row : Shared.csv("3gpp/awgn_fit.csv")) {
      assertThat(LinkCurve.of(mcs(row)).halfErrorDb()).isEqualTo(row.number("a_db"));
      assertThat(LinkCurve.of(mcs(row)).spreadDb()).isEqualTo(row.number("s_db"));
    }
    for (Row row : Shared.csv("3gpp/eesm_beta.csv")) {
      assertThat(LinkCurve.of(mcs(row)).beta()).isCloseTo(row.number("beta"), within(1e-9));
    }
  }

  private static Mcs mcs(Row row) {
    return new Mcs(row.integer("qm"), mcsRate(row));
  }

  private static int mcsRate(Row row) {
    return (int) (2 * row.number("rate_x1024"));
  }

  private static int res(Row row) {
    return 12 * row.integer("n_symb") - row.integer("n_dmrs_prb") - row.integer("n_oh_prb");
  }

  private static String joined(RbGroups groups, IntUnaryOperator value) {
    return IntStream.range(0, groups.count())
        .map(value)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(" "));
  }
}
