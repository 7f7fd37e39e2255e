package org.nrsched.study.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nrsched.sim.Drop;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.testing.StudyFixture;

/** A study that was stored with each format version must open, whole, in this one. */
class StoredFormatsTest extends StudyFixture {
  private static final Path FIRST = STORED.resolve("v1");

  @ParameterizedTest
  @MethodSource("storedStudies")
  void itsOwnDropsGiveEveryFigureThatItHad(Path stored) throws IOException {
    StoredStudy results = read(stored.toString());
    location("summary.csv").write(OutputFiles.csv(rows -> ResultRows.summary(results, rows)));
    assertThat(csv("summary.csv"))
        .zipSatisfy(
            csv(stored + "/summary.csv"),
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
    copy(stored, "old");
    int model = read("old").modelVersion();
    resume("old", "");
    String kept = model == Drop.MODEL_VERSION ? "old" : "old/model-" + model;
    assertThat(snapshot(kept + "/drops")).isEqualTo(snapshot(stored + "/drops"));
  }

  @Test
  void resumingAnEarlierModelKeepsItWholeAndSimulatesAfresh() throws IOException {
    copy(FIRST, "old");
    resume("old", "");
    assertThat(takeNotes()).contains("afresh", "model-1");
    assertKeptBesideAFreshRun("model-1");
    resume("old", "");
    assertThat(takeNotes()).doesNotContain("afresh");
  }

  @Test
  void aCrashWhileTheOldStudyIsCopiedLosesNothing() throws IOException {
    Path begun = Files.createDirectories(copy(FIRST, "old").resolve("model-1"));
    Files.copy(FIRST.resolve("study.json"), begun.resolve("study.json"));
    Files.createFile(begun.resolve("scenario.yaml." + UUID.randomUUID() + ".partial"));
    resume("old", "");
    assertKeptBesideAFreshRun("model-1");
  }

  @Test
  void aCrashWhileTheOldDropsAreClearedLosesNothing() throws IOException {
    copy(FIRST, "old");
    copy(FIRST, "old/model-1");
    Files.delete(file("old/summary.csv"));
    Files.delete(file("old/drops/v0-ues3-seed1.json.gz"));
    resume("old", "");
    assertKeptBesideAFreshRun("model-1");
  }

  @Test
  void aFolderOfTheUsersWithThatNameIsLeftAlone() throws IOException {
    copy(FIRST, "old");
    write("old/model-1/summary.csv", "mine");
    resume("old", "");
    assertThat(takeNotes()).contains("model-1-2");
    assertThat(file("old/model-1/summary.csv")).hasContent("mine");
    assertKeptBesideAFreshRun("model-1-2");
  }

  @Test
  void aDropOfAnEarlierModelIsRefusedThoughItsScenarioIsTheSame() throws IOException {
    copy(FIRST, "old");
    resume("old", "");
    String drop = "drops/v0-ues3-seed1.json.gz";
    Files.write(file("old/" + drop), Files.readAllBytes(FIRST.resolve(drop)));
    assertRefused(() -> resume("old", ""), "v0-ues3-seed1.json.gz", "model 1 made it");
  }

  private void assertKeptBesideAFreshRun(String name) throws IOException {
    assertThat(snapshot("old/" + name)).isEqualTo(snapshot(FIRST.toString()));
    run("fresh", Draft.read(location("old/" + name + "/scenario.yaml")));
    Map<String, String> files = snapshot("old");
    files.keySet().removeIf(file -> file.startsWith("model-"));
    assertThat(files).isEqualTo(snapshot("fresh"));
  }
}
