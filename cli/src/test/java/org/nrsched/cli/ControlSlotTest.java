package org.nrsched.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A slot whose DCIs need room in a CORESET. */
class ControlSlotTest {
  private static final String SLOT =
      """
      {"bwp": {"rbs": 12}, "control": {"cces": 8}, "ues": [
       {"id": "a", "payloadBits": 500, "cqi": [9], "pdcch": {"aggregationLevel": 2, "firstCces": [0, 4]}},
       {"id": "b", "payloadBits": 500, "cqi": [9], "pdcch": {"aggregationLevel": 1, "firstCces": [1]}}]}
      """;

  @Test
  void aDciMovesToMakeRoomOrElseBlocksTheNext() throws IOException {
    assertThat(firstCces(SLOT)).containsExactly("4", "1");
    assertThat(firstCces(SLOT.replace("8}", "8, \"reservedCces\": [5]}"))).containsExactly("0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "control": {"cces": 8}, | '' | ues[0].pdcch: has no effect unless the slot has control
          , "pdcch": {"aggregationLevel": 1, "firstCces": [1]} | '' | ues[1]: needs pdcch
          "cces": 8 | '' | the key 'cces' is missing
          "cces": 8 | "cces": 136 | control.cces: must be 1 to 135
          "cces": 8 | "cces": 8, "reservedCces": [8] | control.reservedCces: a reserved CCE must be 0 to 7
          Level": 2 | Level": 3 | ues[0].pdcch.aggregationLevel: must be one of 1, 2, 4, 8, 16
          [0, 4] | [0, 3] | ues[0].pdcch: a PDCCH candidate starts at a multiple
          [0, 4] | [0, 8] | ues[0].pdcch.firstCces: a candidate ends past the slot's 8 CCEs
          """)
  void aBadControlChannelIsRejectedAtItsPlace(String good, String bad, String message) {
    schedule(SLOT.replace(good, bad)).assertRejected(message);
  }

  private static String[] firstCces(String slot) throws IOException {
    JsonNode answer = new ObjectMapper().readTree(schedule(slot).ok().out());
    return answer.get("grants").findValuesAsText("firstCce").toArray(String[]::new);
  }

  private static Cli schedule(String slot) {
    return Cli.feed(Path.of("."), slot.getBytes(UTF_8), "schedule --scheduler first-fit");
  }
}
