package org.nrsched.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.input.text.Lines;

class ScheduleTest {
  static final String SLOT =
      """
      {"bwp": {"startRb": 0, "rbs": 12}, "ues": [{"id": "a", "payloadBits": 2000, "rank": 2, "cqi": [4, 7, 11], "holDelayMs": 1.5, \
      "delayBudgetMs": 6, "dropProbability": 0.00001, "averageRateBps": 2400000}]}\
      """;
  private static final String GRANT =
      "{\"ue\":\"a\",\"startRb\":10,\"rbs\":2,\"riv\":22,\"mcs\":19,\"rank\":2,\"tbsBits\":2976}";

  @TempDir Path folder;

  @Test
  void aSlotOnOneLineOrManyInAnyEncodingGetsItsGrant() throws IOException {
    JsonNode answer = new ObjectMapper().readTree(schedule(SLOT, "jade").ok().out());
    assertThat(answer.get("grants").toString()).isEqualTo("[" + GRANT + "]");
    assertThat(answer.at("/objective/served").asDouble()).isCloseTo(0.0024, within(1e-5));
    String spread =
        SLOT.replace(", ", ",\r\n")
            .replace("[{", "[\r\n{")
            .replace("payloadBits", "PayloadBits")
            .replace("1.5", "\"1,5\"");
    assertThat(
            Cli.feed(
                    folder,
                    (spread + "\r\n\r\n" + spread).getBytes(StandardCharsets.UTF_16),
                    "schedule - --scheduler jade")
                .ok()
                .out()
                .lines())
        .containsExactly(answer.toString(), answer.toString());
  }

  @Test
  void typeZeroHasABitmapOptimalABoundAndAPmiPassesThrough() {
    assertThat(schedule(SLOT, "type0").ok().out())
        .contains("\"rbgBitmap\":\"001\"")
        .doesNotContain("riv");
    assertThat(schedule(SLOT, "optimal").ok().out()).contains("\"upperBound\":", "\"proven\":true");
    assertThat(
            schedule(
                    SLOT.replace("\"rank\"", "\"pmi\": {\"i1\": [3, 0], \"x\": \"7\"}, \"rank\""),
                    "jade")
                .ok()
                .out())
        .contains("\"pmi\":{\"i1\":[3,0],\"x\":\"7\"}");
  }

  @Test
  void limitsApplyToASingleSlot() {
    String limited =
        SLOT.replace(
            "\"ues\"",
            "\"limits\": {\"granularityRbs\": 4, \"reservedRbs\": [{\"startRb\": 11, \"rbs\": 1}]},"
                + " \"ues\"");
    assertThat(schedule(limited, "jade").ok().out()).contains("\"startRb\":4,\"rbs\":4,\"riv\":1");
    String dft = SLOT.replace("\"ues\"", "\"waveform\": \"dft-s-ofdm\", \"ues\"");
    schedule(dft, "jade").assertRejected("ues[0].rank: rank must be 1");
    schedule(dft.replace("\"rank\": 2", "\"rank\": 1"), "type0").assertRejected("no type-0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [4, 7, 11] | [4, 7] | ues[0].cqi: cqi has 2 values, but the BWP has 3 subbands
          [4, 7, 11] | [4, 7, 16] | ues[0].cqi[2]: must be 0 to 15
          1.5 | NaN | holDelayMs: expected a finite number
          1.5 | 1e999 | holDelayMs: must be
          1.5 | 1,5 | need a decimal point
          2000 | "2000" | expected a number, not the text
          "rank": 2 | "rank": 2, "rank": 1 | duplicate key 'rank'
          "rank" | "rnak" | did you mean 'rank'?
          "payloadBits": 2000, | '' | 'payloadBits' is missing
          }]} | }, {"id": "a", "payloadBits": 1, "cqi": 1}]} | duplicate UE id 'a'
          }]} | }] | not valid JSON
          }]} | }]} 7 | more after the end
          """)
  void aBadLineGetsAnErrorLineAndTheRestGoOn(String good, String bad, String message) {
    String broken = SLOT.replace(good, bad);
    Cli result = schedule(String.join("\n", broken, SLOT, broken, SLOT), "jade");
    result.assertRejected("stdin:1:", "stdin:3:", message);
    assertThat(
            result.out().lines().map(line -> line.contains(GRANT) ? "grant" : line.substring(0, 8)))
        .containsExactly("{\"error\"", "grant", "{\"error\"", "grant");
  }

  @Test
  void linesThatAreTooLongOrTooDeepAreRefused() {
    Cli result =
        schedule(
            String.join(
                "\n", SLOT, "x".repeat(Lines.MAX_LINE_CHARS + 9), "[".repeat(100_000), SLOT),
            "jade");
    result.assertRejected("stdin:2: the line is longer than", "stdin:3:22: the JSON has more than");
    assertThat(result.out().lines()).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jade", "date", "first-fit", "leap", "type0", "packer", "optimal"})
  void explainShowsTheRoundsAndDrawsTheBand(String scheduler) {
    String two =
        SLOT.replace("}]}", "}, {\"id\": \"b\", \"payloadBits\": 900, \"cqi\": [9, 3, 0]}]}");
    String text =
        Cli.feed(folder, two.getBytes(UTF_8), "schedule --explain --scheduler " + scheduler)
            .ok()
            .out();
    assertThat(text)
        .contains("|44447777bbbb|", "Round 1: ", "* A a ", "* B b ")
        .containsPattern("band \\|[AB.]{12}\\|");
  }

  private Cli schedule(String input, String scheduler) {
    return Cli.feed(folder, input.getBytes(UTF_8), "schedule --scheduler " + scheduler);
  }
}
