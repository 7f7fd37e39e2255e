package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.nrsched.core.testing.Program;
import org.nrsched.core.testing.Slow;
import org.nrsched.input.testing.FolderFixture;
import org.nrsched.study.league.BundledLeague;

class LeagueCommandTest extends FolderFixture {
  private static final String SHORT =
      "league --seeds 2 --set slots=60 --set warmupSlots=0 --quiet --out a";
  private static final String SMALL_CELL =
      "ues: 6, carrier: {bandwidthMhz: 5}, link: {model: harq}";

  @Test
  void usersEnterTheirOwnSchedulersAndScenarios() throws IOException {
    Program.require("sh");
    Files.writeString(folder.resolve("mine.yaml"), "{" + SMALL_CELL + "}");
    Cli league =
        Cli.run(
                folder,
                SHORT + " --cells mine.yaml --enter leap:pf",
                "--external",
                "idle=while read -r slot; do echo '{\"grants\": []}'; done")
            .ok();
    assertThat(league.out())
        .contains(
            "leap:pf",
            (BundledLeague.bundled().schedulers().size() + 3) + ". idle:mlwdf:link=olla");
  }

  @Test
  void aBadFlagIsNamedAndNothingIsWritten() {
    Cli.run(folder, SHORT + " --cells xr --set ues=4,8")
        .assertRejected("--set ues", "one UE count");
    Cli.run(folder, SHORT + " --enter jade:link=rsik").assertRejected("did you mean 'risk'?");
    Cli.run(folder, SHORT + " --baseline type0").assertRejected("--baseline", "uplink");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @Slow
  void theHintOfAStoppedLeagueFinishesEveryScenario() throws Exception {
    write("mine.yaml", "{ues: [4, 8], carrier: {bandwidthMhz: 5}}");
    String line =
        "league --quiet --set slots=40 --set warmupSlots=0 --set ues=4 --first-seed 7 --baseline pf"
            + " --seeds 60 --threads 1 --cells mine.yaml,full-buffer --schedulers dase";
    try (Program stopped = Processes.start(folder, line, "--out a")) {
      stopped.awaitDrop(file("a/mine"));
      stopped.process().destroy();
      assertThat(stopped.finish(143)).contains("continue with --resume --out a\n");
    }
    assertThat(file("a/league.csv")).doesNotExist();
    Cli.run(folder, "league --quiet --resume --out a").ok();
    Cli.run(folder, line + " --out b").ok();
    assertThat(snapshot("a")).isEqualTo(snapshot("b"));
  }
}
