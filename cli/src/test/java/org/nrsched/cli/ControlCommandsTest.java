package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.testing.Shared;

/** The calculators of the control channel. */
class ControlCommandsTest {
  private static final String PDCCH =
      "pdcch --rnti %s --coreset %s --slot %s --cces %s --level %s --candidates %s";

  private static Cli run(String line) {
    return Cli.run(Path.of("."), line);
  }

  @Test
  void pdcchGivesEveryOutsideVectorForADecimalAndAHexadecimalRnti() {
    for (Shared.Row row : Shared.csv("control/vectors/search_space.csv")) {
      assertThat(pdcch(row, row.text("rnti"), "").strip())
          .as("%s", row)
          .isEqualTo(row.text("first_cces"));
      assertThat(pdcch(row, "0x%04X".formatted(row.integer("rnti")), " --json"))
          .isEqualToIgnoringWhitespace(
              "{\"firstCces\": [" + row.text("first_cces").replace(' ', ',') + "]}");
    }
  }

  @Test
  void slivGivesEveryOutsideVectorWithItsMappingTypes() {
    for (Shared.Row row : Shared.csv("control/vectors/sliv.csv")) {
      String line = "sliv --json --start " + row.text("s") + " --symbols " + row.text("l");
      assertThat(run(line).ok().out())
          .as(line)
          .isEqualToIgnoringWhitespace(
              """
              {"sliv": %s, "pdschTypeA": %s, "pdschTypeB": %s, "puschTypeA": %s, "puschTypeB": true}
              """
                  .formatted(
                      row.text("sliv"),
                      row.integer("pdsch_a") == 1,
                      row.integer("pdsch_b") == 1,
                      row.integer("pusch_a") == 1));
    }
  }

  @Test
  void withoutJsonTheyPrintBareNumbers() {
    assertThat(run("sliv --start 2 --symbols 12").ok().out()).isEqualTo("53\n");
    // Y = 10 * 39827 mod 65537 = 5048, so a leading zero has not made the RNTI octal.
    assertThat(run(PDCCH.formatted("010", 0, 0, 100, 1, 2)).ok().out()).isEqualTo("48 98\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 1 0 24 2 2 | rnti must be 1 to 65535
          0x10000 1 0 24 2 2 | rnti must be 1 to 65535
          46AB 1 0 24 2 2 | or 0x1 to 0xFFFF, not '46AB'
          1 16 0 24 2 2 | coreset must be 0 to 15
          1 1 -1 24 2 2 | slot must be 0 to 639
          1 1 0 0 2 2 | cces must be 1 to 1000
          1 1 0 24 3 2 | must be 1, 2, 4, 8 or 16
          1 1 0 12 16 2 | level 16 does not fit in 12 CCEs
          1 1 0 24 2 9 | candidates must be 1 to 8
          """)
  void aBadSearchSpaceIsRejected(String values, String message) {
    run(PDCCH.formatted((Object[]) values.split(" ", -1))).assertRejected(message);
  }

  @ParameterizedTest
  @CsvSource({"14, 1, start must be 0 to 13", "3, 12, symbols must be 1 to 11", "0, 0, symbols"})
  void symbolsOutsideTheSlotAreRejected(int start, int symbols, String message) {
    run("sliv --start " + start + " --symbols " + symbols).assertRejected(message);
  }

  private static String pdcch(Shared.Row row, String rnti, String more) {
    String line =
        PDCCH.formatted(
            rnti,
            row.text("coreset_id"),
            row.text("slot"),
            row.text("cces"),
            row.text("aggregation_level"),
            row.text("candidates"));
    return run(line + more).ok().out();
  }
}
