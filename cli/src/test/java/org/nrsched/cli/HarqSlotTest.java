package org.nrsched.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nrsched.core.testing.Program;
import org.nrsched.input.testing.FolderFixture;

class HarqSlotTest extends FolderFixture {
  private static final String UES =
      """
      "ues": [{"id": "a", "payloadBits": 900, "cqi": 9, "failedBlock": {"mcs": 7, "tbsBits": 1096, "rbs": 4}}, {"id": "b", "payloadBits": 90000, "cqi": 9}]\
      """;

  @Test
  void anOuterLoopThatNoSchedulerHasIsSaidToHaveNoEffect() {
    String run =
        "run deployed --ues 2 --seeds 1 --slots 10 --set warmupSlots=0"
            + " --set link.outerLoopStepDb=0.3 --schedulers jade:link=olla-plus";
    assertThat(Cli.run(folder, run).ok().err()).contains("no effect: link.outerLoopStepDb.");
    assertThat(Cli.run(folder, run + ",jade").ok().err()).doesNotContain("no effect");
  }

  @Test
  void scheduleAnswersWithRetransmissionsAndFollowsFeedbackFromLineToLine() throws IOException {
    String slot =
        "{\"bwp\": {\"rbs\": 12}, \"harq\": {\"outerLoopStepDb\": 3, \"feedback\": [%s]}, "
            + UES
            + "}\n";
    String input =
        slot.formatted("") + slot.formatted("{\"ue\": \"b\", \"sentSlot\": 0, \"ack\": false}");
    List<String> answers =
        Cli.feed(folder, input.getBytes(UTF_8), "schedule --scheduler jade")
            .ok()
            .out()
            .lines()
            .toList();
    JsonNode first = new ObjectMapper().readTree(answers.get(0)).get("grants");
    assertThat(first.get(0).toString())
        .isEqualTo(
            "{\"ue\":\"a\",\"startRb\":0,\"rbs\":4,\"riv\":36,\"mcs\":7,\"rank\":1,\"tbsBits\":1096,\"retransmission\":true}");
    assertThat(first.get(1).toString()).contains("\"startRb\":4,\"rbs\":8", "\"mcs\":15");
    assertThat(new ObjectMapper().readTree(answers.get(1)).at("/grants/1/mcs").asInt())
        .isEqualTo(12);
  }

  @Test
  void theOnlyGrantGoesToTheBlockWhoseOwnFlowHasTheLeastSlack() {
    String slot =
        """
        {"bwp": {"rbs": 12}, "harq": {}, "limits": {"maxGrants": 1}, "ues": [
          {"id": "a", "payloadBits": 900, "cqi": 9, "delayBudgetMs": 20,
           "failedBlock": {"mcs": 7, "tbsBits": 1096, "rbs": 4}},
          {"id": "b", "payloadBits": 900, "cqi": 9, "delayBudgetMs": 100,
           "failedBlock": {"mcs": 7, "tbsBits": 1096, "rbs": 4,
                           "flows": [{"payloadBits": 200, "holDelayMs": 3, "delayBudgetMs": 8}]}}]}
        """;
    assertThat(Cli.feed(folder, slot.getBytes(UTF_8), "schedule").ok().out())
        .contains("\"ue\":\"b\"")
        .doesNotContain("\"ue\":\"a\"");
  }

  @Test
  void aFailedBlockNeedsHarq() {
    Cli.feed(folder, ("{\"bwp\": {\"rbs\": 12}, " + UES + "}").getBytes(UTF_8), "schedule")
        .assertRejected("ues[0].failedBlock", "needs a slot with harq");
  }

  @Test
  void tracedSlotsOfAnyAdapterReplayToTheSameGrants() throws IOException {
    String scheduler = "packer:deadline:link=risk";
    Cli.run(
            folder,
            "run factory --ues 40 --seeds 1 --slots 80 --set warmupSlots=0 --quiet --trace-slots"
                + " --out a --schedulers "
                + scheduler)
        .ok();
    List<String> lines = Files.readAllLines(folder.resolve("a/slots.jsonl"));
    List<String> answers =
        Cli.run(folder, "schedule a/slots.jsonl --scheduler " + scheduler)
            .ok()
            .out()
            .lines()
            .toList();
    assertThat(String.join("", lines)).contains("forecastDb", "\"ack\":false");
    for (int i = 0; i < lines.size(); i++) {
      assertThat(new ObjectMapper().readTree(answers.get(i)).get("grants"))
          .isEqualTo(new ObjectMapper().readTree(lines.get(i)).at("/answer/grants"));
    }
  }

  @Test
  void aCommandMayChooseItsMcsAndRankAndPlaceItsRetransmissions() throws IOException {
    Program.require("python3");
    Files.writeString(
        folder.resolve("own.py"),
        """
        import json, sys
        for line in sys.stdin:
            ue = json.loads(line)["ues"][0]
            grant = {"rbs": 11} if "failedBlock" in ue else {"rbs": 1, "mcs": 20, "rank": 1}
            print(json.dumps({"grants": [{"ue": ue["id"], "startRb": 0, **grant}]}), flush=True)
        """);
    Files.writeString(
        folder.resolve("s.yaml"),
        "{ues: 1, seeds: 1, slots: 80, carrier: {bandwidthMhz: 5}, radio: {snrDb: 5}, link: {model:"
            + " harq}, traffic: [{name: f, model: full-buffer}]}");
    Cli.run(
            folder,
            "run s.yaml --quiet --out a --schedulers own:retransmissions=own",
            "--external",
            "own=python3 '" + folder.resolve("own.py") + "'")
        .ok();
    Map<String, String> row = csv("a/summary.csv").get(0);
    assertThat(row).containsEntry("initial_bler", "1").containsEntry("residual_bler", "0");
    assertThat(Double.parseDouble(row.get("rb_use"))).isCloseTo(6 / 11.0, within(0.01));
  }
}
