package org.nrsched.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nrsched.core.testing.Program.command;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nrsched.core.testing.Program;
import org.nrsched.core.testing.Slow;

/** The archive as a user gets it: unpacked outside the checkout, under a path with spaces. */
class ArchiveIT {
  private static final String VERSION = System.getProperty("nrsched.version");
  private static final String SMALL = "--ues 4 --seeds 2 --slots 100 --quiet";
  private static final Path EXAMPLES =
      Program.ROOT.resolve("examples/target/nrsched-examples-" + VERSION + ".jar");

  @TempDir static Path installed;
  private static Path home;
  private static Path nrsched;

  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws Exception {
    Program.require("sh");
    Program.run(
        installed,
        0,
        command(
            Program.require("unzip"),
            "-q",
            Program.ROOT.resolve("dist/target/nrsched-" + VERSION + ".zip"),
            "-d",
            List.of("my tools")));
    home = installed.resolve("my tools/nrsched-" + VERSION);
    nrsched = home.resolve("bin/nrsched");
  }

  @Test
  void itRunsAStudyFromTheCallersFolderEvenThroughALink() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("link"), nrsched);
    assertThat(Program.run(folder, 0, command(link, "--version")))
        .isEqualTo("nrsched " + VERSION + "\n");
    assertThat(
            Program.run(
                folder,
                0,
                command(link, "run", SMALL, "--optimum-every 20 --out", List.of("my results"))))
        .contains("packer:deadline", "of optimum");
    assertThat(folder.resolve("my results/report.html")).isNotEmptyFile();
    assertThat(home.resolve("bin/nrsched.cmd")).content().contains("lib\\nrsched.jar\" %*\r\n");
    assertThat(home.resolve("schema/scenario.schema.json")).isNotEmptyFile();
  }

  @Test
  void completionOffersTheCommands() throws Exception {
    String script =
        "source \"$0\"; COMP_WORDS=(nrsched cap); COMP_CWORD=1; COMP_LINE='nrsched cap';"
            + " _complete_nrsched; echo \"${COMPREPLY[@]}\"";
    assertThat(
            Program.run(
                folder,
                0,
                command(
                    Program.require("bash"),
                    List.of("-c", script),
                    home.resolve("completion/nrsched.bash"))))
        .isEqualTo("capacity\n");
  }

  @Test
  @Slow
  void aRunThatIsKilledResumesToTheBytesOfAnUnbrokenOne() throws Exception {
    String run = "run --ues 12 --seeds 30 --slots 300 --schedulers jade --threads 1 --out";
    Program.run(folder, 0, command(nrsched, run, "whole"));
    try (Program killed = Program.start(folder, Map.of(), command(nrsched, run, "broken"))) {
      killed.awaitDrop(folder.resolve("broken"));
    }
    assertThat(Program.finishedDrops(folder.resolve("broken"))).isBetween(1L, 29L);
    assertThat(Program.run(folder, 0, command(nrsched, "report broken"))).contains("not finished");
    Program.run(folder, 0, command(nrsched, "run --resume --out broken"));
    assertThat(Program.run(folder, 0, command(Program.require("diff"), "-r whole broken")))
        .isEmpty();
  }

  @Test
  void aJavaPluginAppearsInListRunAndCapacity() throws Exception {
    assertThat(Program.run(folder, 0, command(nrsched, "list --plugin", EXAMPLES)))
        .contains("best-fit ");
    assertThat(Program.run(folder, 0, command(nrsched, "run uplink", SMALL, "--plugin", EXAMPLES)))
        .containsPattern("best-fit +[1-9]");
    assertThat(
            Program.run(
                folder,
                0,
                command(
                    nrsched,
                    "capacity",
                    SMALL,
                    "--max-ues 6 --fixed-length --schedulers best-fit:deadline --plugin",
                    EXAMPLES)))
        .contains("best-fit:deadline carries at least 6");
  }

  @Test
  void thePythonExamplesWork() throws Exception {
    Path python = Program.require("python3");
    String external = "edf=python3 '" + home.resolve("examples/python/scheduler.py") + "'";
    assertThat(
            Program.run(
                folder, 0, command(nrsched, "run factory", SMALL, "--external", List.of(external))))
        .containsPattern("edf +[1-9]");
    assertThat(
            Program.run(
                folder, 0, command(python, home.resolve("examples/python/client.py"), nrsched)))
        .containsPattern("near: .*, 0 bits left")
        .containsPattern("far: .*, 0 bits left");
  }

  @Test
  void coreEmbedsWithNothingElseOnTheClassPathOrAsAModule() throws Exception {
    Path core = Program.ROOT.resolve("core/target/nrsched-core-" + VERSION + ".jar");
    for (List<String> paths :
        List.of(
            List.of("-cp", core + File.pathSeparator + EXAMPLES),
            command("-p", core, "--add-modules org.nrsched.core -cp", EXAMPLES))) {
      assertThat(
              Program.run(
                  folder, 0, command(Path.of(Program.JAVA), paths, "org.example.embed.Embed")))
          .contains("robot: 2 RBs from 10, RIV 22, MCS 19, 2976 bits");
    }
  }

  @Test
  @Slow
  void aLogLargerThanTheHeapIsReplayed() throws Exception {
    // As traces these rows take 160 MB, and as objects several times that.
    Files.writeString(folder.resolve("log.txt"), "cqi0,cqi1\n" + "7,9\n".repeat(2_000_000));
    try (Program program =
        Program.start(
            folder,
            Map.of("NRSCHED_OPTS", "-Xmx150m -Xmn16m"),
            command(
                nrsched,
                "run --schedulers jade",
                SMALL,
                "--set channel.model=trace --set channel.trace.path=log.txt --set"
                    + " channel.trace.columnRbs=140"))) {
      assertThat(program.finish(0)).contains("2000000 rows for 1 UEs");
    }
  }

  @Test
  @Slow
  void inputBeyondTheLimitsIsRefusedUnderASmallHeap() throws Exception {
    Files.writeString(
        folder.resolve("values.jsonl"),
        "{\"bwp\": {\"rbs\": 1}, \"ues\": ["
            + "1,".repeat(1_900_000)
            + "1]}\n"
            + "x".repeat(50_000_000));
    Files.writeString(folder.resolve("rows.csv"), "gap_ms,bits\n" + "1,7\n".repeat(2_000_001));
    Map<String, String> expected =
        Map.of(
            "schedule values.jsonl", "more than 700000 values",
            "run values.jsonl", "longer than 1000000 characters",
            "inspect rows.csv", "may have 2000000 rows");
    for (Map.Entry<String, String> entry : expected.entrySet()) {
      try (Program program =
          Program.start(
              folder, Map.of("NRSCHED_OPTS", "-Xmx256m"), command(nrsched, entry.getKey()))) {
        assertThat(program.finish(2)).contains(entry.getValue());
      }
    }
  }
}
