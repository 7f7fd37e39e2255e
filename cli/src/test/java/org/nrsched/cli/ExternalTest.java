package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.input.testing.FolderFixture;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "its commands are for a Unix shell")
class ExternalTest extends FolderFixture {
  private static final String RUN =
      "run --ues 1 --seeds 1 --slots 20 --quiet --out a --set traffic.0.packetsPerSecond=90000"
          + " --schedulers mine --external-timeout 1 --external";

  @Test
  void aLegalAnswerIsSimulated() throws IOException {
    Cli.run(
            folder,
            RUN,
            "mine=" + answering("{\"grants\": [{\"ue\": \"ue0\", \"startRb\": 0, \"rbs\": 91}]}"))
        .ok();
    assertThat(csv("a/summary.csv").get(0))
        .containsEntry("scheduler", "mine")
        .containsEntry("rb_use", "0.333333");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"grants": [{"ue": "ue0", "startRb": 270, "rbs": 9}]} | not inside the BWP
          {"grants": [{"ue": "ue0", "startRb": 0, "rbs": 9, "tbsBits": 1}]} | tbsBits is 1, but must be
          {"grants": [{"ue": "ue0", "startRb": 0, "rbs": 9}, {"ue": "ue0", "startRb": 9, "rbs": 9}]} | has a grant already
          {"grants": [{"ue": "ue0", "rbgBitmap": "1"}]} | 69 digits
          {"grants": [{"ue": "ue9", "startRb": 0, "rbs": 9}]} | not in the slot
          debugging | it wrote: debugging
          exit 3 | ended with status 3
          sleep 600 | no answer within 1 s
          """)
  void aFaultEndsTheRunWithTheSlotTheCauseAndAFileThatReplaysIt(String answer, String cause) {
    String command = "mine=" + (answer.matches("exit.*|sleep.*") ? answer : answering(answer));
    Cli run = Cli.run(folder, RUN, command);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains(
            "slot 0 of seed 1 at 1 UEs",
            cause,
            "failed-slot.json --scheduler mine:mlwdf --external")
        .doesNotContain("\tat ");
    Cli replay =
        Cli.run(
            folder,
            "schedule a/failed-slot.json --scheduler mine --external-timeout 1 --external",
            command);
    assertThat(replay.status()).isEqualTo(1);
    assertThat(replay.err()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while read -r slot; do echo \"$none\"; echo \"$none\"; done",
        "read -r slot; echo \"$none\"; echo \"$none\"; while read -r slot; do echo \"$none\"; done",
        "while read -r slot; do echo \"$none\"; done; printf bye",
        "while read -r slot; do echo \"$none\"; done; echo \"$none\"; exec sleep 600",
        "read -r slot; echo \"$none\"; read -r slot && echo \"$stale\"; echo \"$none\"; cat"
            + " >/dev/null"
      })
  void anExtraAnswerIsAnErrorAndItsDropIsNotKept(String script) throws IOException {
    String command =
        "mine=none='{\"grants\": []}'; stale='{\"grants\": [{\"ue\": \"gone\"}]}'; " + script;
    Cli run = Cli.run(folder, RUN, command);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains("scheduler mine failed", "seed 1", "more answers than it got slots");
    assertThat(folder.resolve("a/drops")).doesNotExist();

    Files.writeString(folder.resolve("slot.json"), ScheduleTest.SLOT);
    Cli one = Cli.run(folder, "schedule slot.json --scheduler mine --external", command);
    assertThat(one.status()).isEqualTo(1);
    assertThat(one.err()).contains("mine failed at the end of the input", "more answers");
  }

  @Test
  void aBlankLineAtTheEndIsNoAnswer() {
    Cli.run(folder, RUN, "mine=" + answering("{\"grants\": []}") + "; echo").ok();
  }

  private static String answering(String line) {
    return "while read -r slot; do echo '" + line + "'; done";
  }
}
