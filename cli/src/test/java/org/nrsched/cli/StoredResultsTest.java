package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nrsched.input.LocalLocation;
import org.nrsched.sim.Drop;
import org.nrsched.study.folder.OutputFiles;
import org.nrsched.study.folder.ResultRows;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;

/** A study that was stored with each format version must open, whole, in this one. */
class StoredResultsTest {
  private static final Path STORED = Path.of("src/test/resources/stored");
  private static final Path FIRST = STORED.resolve("v1");
  private static final String RESUME = "run --resume --quiet --out old";

  @TempDir Path folder;

  static List<Path> storedStudies() throws IOException {
    try (Stream<Path> studies = Files.list(STORED)) {
      return studies.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("storedStudies")
  void itsOwnDropsGiveItsReportAndEveryFigureThatItHad(Path stored) throws IOException {
    Path old = copy(stored, "old");
    Cli.run(folder, "report old").ok();
    assertThat(old.resolve("report.html")).content().contains("stored study");
    assertThat(Cli.snapshot(old)).containsAllEntriesOf(Cli.snapshot(stored));

    StoredStudy results = read(old);
    try (OutputStream out = Files.newOutputStream(folder.resolve("summary.csv"))) {
      OutputFiles.csv(rows -> ResultRows.summary(results, rows)).writeTo(out);
    }
    assertThat(Cli.csv(folder.resolve("summary.csv")))
        .zipSatisfy(
            Cli.csv(stored.resolve("summary.csv")),
            (now, then) -> {
              Map<String, String> figures = new HashMap<>(then);
              if (results.modelVersion() == 1) { // Its intervals were too narrow.
                figures.keySet().removeIf(column -> column.matches(".*_(low|high)|loss_verdict"));
              }
              if (!then.containsKey("decoded_mbps")) { // Its drops do not count these.
                assertThat(now.get("decoded_mbps")).isEmpty();
                assertThat(now.get("limit") + "/" + now.get("limit_evidence"))
                    .isIn("/", "/uncounted", "traffic/clear");
              }
              assertThat(now)
                  .containsAllEntriesOf(figures)
                  .containsKeys(then.keySet().toArray(String[]::new));
            });
  }

  @ParameterizedTest
  @MethodSource("storedStudies")
  void resumingItKeepsEveryDrop(Path stored) throws IOException {
    Path old = copy(stored, "old");
    int model = read(old).modelVersion();
    Cli.run(folder, RESUME).ok();
    Path kept = model == Drop.MODEL_VERSION ? old : old.resolve("model-" + model);
    assertThat(Cli.snapshot(kept.resolve("drops")))
        .isEqualTo(Cli.snapshot(stored.resolve("drops")));
  }

  @Test
  void onlyTheReportOfAnEarlierModelSaysSo() throws IOException {
    Path old = copy(FIRST, "old");
    String note = "An earlier model (version 1) made these results";
    assertThat(Cli.run(folder, "report old").ok().out()).contains(note);
    assertThat(old.resolve("report.html")).content().contains(note);
    assertThat(Cli.run(folder, RESUME).ok().out()).doesNotContain("earlier model");
    assertThat(old.resolve("report.html")).content().doesNotContain("earlier model");
    assertThat(Cli.run(folder, "report old/model-1").ok().out()).contains(note);
  }

  @Test
  void resumingAnEarlierModelKeepsItWholeAndSimulatesAfresh() throws IOException {
    copy(FIRST, "old");
    assertThat(Cli.run(folder, RESUME).ok().err()).contains("afresh", "model-1");
    assertKeptBesideAFreshRun("model-1");
    assertThat(Cli.run(folder, RESUME).ok().err()).doesNotContain("afresh");
  }

  @Test
  void aCrashWhileTheOldStudyIsCopiedLosesNothing() throws IOException {
    Path begun = Files.createDirectories(copy(FIRST, "old").resolve("model-1"));
    Files.copy(FIRST.resolve("study.json"), begun.resolve("study.json"));
    Files.createFile(begun.resolve("scenario.yaml." + UUID.randomUUID() + ".partial"));
    Cli.run(folder, RESUME).ok();
    assertKeptBesideAFreshRun("model-1");
  }

  @Test
  void aCrashWhileTheOldDropsAreClearedLosesNothing() throws IOException {
    Path old = copy(FIRST, "old");
    copy(FIRST, "old/model-1");
    Files.delete(old.resolve("summary.csv"));
    Files.delete(old.resolve("drops/v0-ues3-seed1.json.gz"));
    Cli.run(folder, RESUME).ok();
    assertKeptBesideAFreshRun("model-1");
  }

  @Test
  void aFolderOfTheUsersWithThatNameIsLeftAlone() throws IOException {
    Path mine = Files.createDirectories(copy(FIRST, "old").resolve("model-1"));
    Files.writeString(mine.resolve("summary.csv"), "mine");
    assertThat(Cli.run(folder, RESUME).ok().err()).contains("model-1-2");
    assertThat(mine.resolve("summary.csv")).hasContent("mine");
    assertKeptBesideAFreshRun("model-1-2");
  }

  @Test
  void aDropOfAnEarlierModelIsRefusedThoughItsScenarioIsTheSame() throws IOException {
    Path old = copy(FIRST, "old");
    Cli.run(folder, RESUME).ok();
    String drop = "drops/v0-ues3-seed1.json.gz";
    Files.write(old.resolve(drop), Files.readAllBytes(FIRST.resolve(drop)));
    Cli.run(folder, RESUME).assertRejected("v0-ues3-seed1.json.gz", "model 1 made it");
  }

  private void assertKeptBesideAFreshRun(String name) throws IOException {
    assertThat(Cli.snapshot(folder.resolve("old").resolve(name))).isEqualTo(Cli.snapshot(FIRST));
    Cli.run(folder, "run old/" + name + "/scenario.yaml --quiet --out fresh").ok();
    Map<String, String> files = Cli.snapshot(folder.resolve("old"));
    files.keySet().removeIf(file -> file.startsWith("model-"));
    assertThat(files).isEqualTo(Cli.snapshot(folder.resolve("fresh")));
  }

  private static StoredStudy read(Path study) {
    return StoredStudy.read(new StudyFolder(new LocalLocation(study)));
  }

  private Path copy(Path stored, String name) throws IOException {
    Path copy = folder.resolve(name);
    Files.createDirectories(copy.resolve("drops"));
    for (String file : Cli.snapshot(stored).keySet()) {
      Files.copy(stored.resolve(file), copy.resolve(file));
    }
    return copy;
  }
}
