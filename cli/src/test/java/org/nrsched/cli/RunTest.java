package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.input.testing.FolderFixture;

class RunTest extends FolderFixture {
  private static final String RUN = "run paper" + Cli.SMALL;

  @Test
  void oneAndTwoThreadsAndTheStoredScenarioGiveTheSameBytes() throws IOException {
    Cli.run(folder, RUN + " --set link.model=harq --trace-slots --out one --threads 1").ok();
    Cli.run(folder, RUN + " --set link.model=harq --trace-slots --out two --threads 2").ok();
    Cli.run(folder, "run one/scenario.yaml --trace-slots --out again").ok();
    assertThat(snapshot("one"))
        .containsKeys("summary.csv", "ues.csv", "scenario.yaml", "report.html", "slots.jsonl")
        .isEqualTo(snapshot("two"))
        .isEqualTo(snapshot("again"));
  }

  @ParameterizedTest
  @CsvSource({
    "uplink, packer:deadline",
    "factory, type0:mlwdf",
    "xr, date:mlwdf",
    "factory --set link.model=ideal --set carrier.bandwidthMhz=10, first-fit:deadline"
  })
  void scheduleGivesTheAnswersOfATracedRun(String preset, String scheduler) throws IOException {
    Cli.run(
            folder,
            "run "
                + preset
                + " --ues 20 --seeds 1 --slots 100 --trace-slots --out a --schedulers "
                + scheduler)
        .ok();
    List<String> traced = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("a/slots.jsonl"))) {
      traced.add(new ObjectMapper().readTree(line).get("answer").toString());
    }
    assertThat(traced).anyMatch(answer -> answer.contains("tbsBits"));
    assertThat(
            Cli.run(folder, "schedule a/slots.jsonl --scheduler " + scheduler).ok().out().lines())
        .containsExactlyElementsOf(traced);
  }

  @Test
  void earlierResultsAndOtherFilesAreNeverOverwrittenUnasked() throws IOException {
    Cli.run(folder, RUN).ok();
    Cli.run(folder, RUN).ok();
    assertThat(folder.resolve("results/paper-2/summary.csv")).exists();
    Files.writeString(folder.resolve("results/paper/notes.txt"), "mine");
    Map<String, String> before = snapshot("");
    Cli.run(folder, RUN + " --out results/paper").assertRejected("holds earlier results");
    Cli.run(folder, RUN + " --out results/paper --overwrite --set seed=1")
        .assertRejected("unknown key");
    Cli.run(folder, RUN + " --out results/paper/notes.txt").assertRejected("is a file");
    assertThat(snapshot("")).isEqualTo(before);

    Cli.run(folder, RUN + " --out results/paper --overwrite --first-seed 7").ok();
    assertThat(snapshot("results/paper"))
        .containsKeys("notes.txt", "drops/v0-ues4-seed7.json.gz")
        .doesNotContainKey("drops/v0-ues4-seed1.json.gz");
    Files.writeString(folder.resolve("scenario.yaml"), "name: mine");
    Cli.run(folder, RUN + " --out . --overwrite")
        .assertRejected("scenario.yaml", "not part of a study");
  }

  @Test
  void resumingAndExtendingGiveTheBytesOfAnUnbrokenRun() throws IOException {
    String run = "run paper --ues 4,8 --slots 60 --quiet --out ";
    Cli.run(folder, run + "whole --seeds 4").ok();
    Cli.run(folder, run + "broken --seeds 2").ok();
    Files.move(
        folder.resolve("broken/drops/v0-ues8-seed2.json.gz"),
        folder.resolve("broken/drops/v0-ues8-seed2.json.gz." + UUID.randomUUID() + ".partial"));
    Cli.run(folder, "run --resume --out broken --seeds 4").ok();
    assertThat(snapshot("broken")).isEqualTo(snapshot("whole"));

    Cli.run(folder, "run --resume --out broken --set radio.antennaGainDb=9")
        .assertRejected("radio.antennaGainDb was 5.3 and is now 9");
    Cli.run(folder, "run --resume --out broken --seeds 3").assertRejected("may only gain more");
    Cli.run(folder, "capacity --resume --out broken").assertRejected("made by `run`");
    Cli.run(folder, "run --resume --out nowhere").assertRejected("holds no study");
    assertThat(snapshot("broken")).isEqualTo(snapshot("whole"));
    Files.writeString(folder.resolve("broken/drops/v0-ues4-seed1.json.gz"), "damaged");
    Cli.run(folder, "run --resume --out broken")
        .assertRejected("v0-ues4-seed1.json.gz", "delete it");
  }

  @Test
  void reportRebuildsTheSameFileFromStoredResults() throws IOException {
    Cli.run(folder, RUN + " --out a").ok();
    Map<String, String> before = snapshot("");
    Files.delete(folder.resolve("a/report.html"));
    Cli.run(folder, "report a").ok();
    assertThat(snapshot("")).isEqualTo(before);
    Cli.run(folder, "report .").assertRejected("holds no study");
    Path scenario = folder.resolve("a/scenario.yaml");
    Files.writeString(scenario, Files.readString(scenario).replace("slots: 60", "slots: 61"));
    Cli.run(folder, "report a").assertRejected("slots was 60 and is now 61");
  }

  @Test
  void theConsoleShowsEachLoadAndScheduler() {
    assertThat(Cli.run(folder, RUN + " --schedulers jade,LEAP:pf --optimum-every 60").ok().out())
        .contains("8 UEs", "LEAP:pf", "goodput", "of optimum");
  }

  @Test
  void capacityTakesItsShareInPercent() {
    assertThat(
            Cli.run(
                    folder,
                    "capacity --satisfied 90% --max-ues 4 --fixed-length --schedulers dase"
                        + Cli.SMALL)
                .ok()
                .out())
        .contains("Capacity with 90.0%");
  }
}
