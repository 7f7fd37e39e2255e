package org.nrsched.study.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.input.testing.Captures;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.testing.StudyFixture;

/** Files that are damaged, or that come from elsewhere, never reach a figure. */
class DamagedStudyTest extends StudyFixture {
  private static final Draft STUDY = paper("ues=2 seeds=1 slots=20 schedulers=dase");
  private static final String DROP = "drops/v0-ues2-seed1.json.gz";

  @Test
  void aDropOfAnotherStudyIsRefusedAndMadeAgainOnceDeleted() throws IOException {
    run("a", STUDY);
    run("b", changed(STUDY, "radio.antennaGainDb=-9"));
    Map<String, String> before = snapshot("a");
    Files.copy(file("b/" + DROP), file("a/" + DROP), REPLACE_EXISTING);
    assertRefused(() -> read("a"), "seed1.json.gz", "another study");
    assertRefused(() -> resume("a", ""), "seed1.json.gz", "another study");
    Files.delete(file("a/" + DROP));
    resume("a", "");
    assertThat(snapshot("a")).isEqualTo(before);
  }

  @Test
  void aDropOfAnotherVariantIsRefused() throws IOException {
    run("a", swept(STUDY, "radio.antennaGainDb=1,2"));
    Files.copy(file("a/drops/v1-ues2-seed1.json.gz"), file("a/" + DROP), REPLACE_EXISTING);
    assertRefused(() -> read("a"), "settings or traces differ");
  }

  @Test
  void aTraceCountsByItsContentAndNotByItsPath() throws IOException {
    String replay = "channel.model=trace channel.trace.path=";
    write("t.csv", "cqi\n7\n9\n");
    write("same.csv", "cqi\n7\n9\n");
    run("a", changed(STUDY, replay + "t.csv"));
    run("same", changed(STUDY, replay + "same.csv"));
    assertThat(file("same/" + DROP)).hasSameBinaryContentAs(file("a/" + DROP));
    write("t.csv", "cqi\n7\n8\n");
    run("b", changed(STUDY, replay + "t.csv"));
    Files.copy(file("b/" + DROP), file("a/" + DROP), REPLACE_EXISTING);
    assertRefused(() -> read("a"), "settings or traces differ");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 100})
  void aDropThatIsCutShortSaysSo(int bytesLeft) throws IOException {
    run("a", STUDY);
    Files.write(file("a/" + DROP), Arrays.copyOf(Files.readAllBytes(file("a/" + DROP)), bytesLeft));
    assertRefused(() -> read("a"), "seed1.json.gz", "(it is empty or cut short)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "{}"})
  void anArchiveWithNoDropInItSaysSo(String json) throws IOException {
    run("a", STUDY);
    Files.write(file("a/" + DROP), Captures.gzip(json.getBytes(UTF_8)));
    assertRefused(() -> read("a"), "(it holds no drop)");
  }

  @Test
  void aDropWithAFieldThatNoReleaseWroteIsRefused() throws IOException {
    run("a", STUDY);
    Files.write(
        file("a/" + DROP),
        Captures.gzip("{\"ues\": [], \"runs\": [], \"sed\": 1}".getBytes(UTF_8)));
    assertRefused(() -> read("a"), "(it has the unknown field 'sed')");
  }

  @Test
  void emptySlotsOfADropAreNamed() throws IOException {
    runTraced("a", STUDY);
    write("a/drops/v0-ues2-seed1.slots.jsonl.gz", "");
    assertRefused(() -> resume("a", ""), "slots.jsonl.gz", "empty or cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{\"formatVer", "\0\0\0\0", "[]", "{\"formatVersion\": 2}"})
  void aDamagedManifestIsNamedAndDoesNotBlockOverwrite(String text) throws IOException {
    run("a", STUDY);
    Map<String, String> before = snapshot("");
    write("a/study.json", text);
    assertRefused(() -> read("a"), "study.json");
    assertRefused(() -> resume("a", ""), "study.json");
    assertRefused(() -> run("a", STUDY), "holds earlier results");
    overwrite("a", STUDY);
    assertThat(snapshot("")).isEqualTo(before);
  }

  @Test
  void aManifestThatIsCutShortIsKnownWithoutDrops() throws IOException {
    run("a", STUDY);
    Files.delete(file("a/" + DROP));
    write("a/study.json", Files.readString(file("a/study.json")).substring(0, 40));
    overwrite("a", STUDY);
    assertThat(file("a/" + DROP)).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"patients\": 40}", "my notes", "{\"formatVersion\": 99}"})
  void overwriteLeavesAFolderThatItDoesNotKnow(String text) throws IOException {
    write("study.json", text);
    write("summary.csv", "mine");
    Map<String, String> before = snapshot("");
    assertRefused(
        () -> overwrite(".", STUDY),
        text.contains("99") ? "a later nrsched" : "not part of a study");
    assertThat(snapshot("")).isEqualTo(before);
  }
}
