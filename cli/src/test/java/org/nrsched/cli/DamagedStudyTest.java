package org.nrsched.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.input.BadInputException;

/** Files that are damaged, or that come from elsewhere, never reach a figure. */
class DamagedStudyTest {
  private static final String RUN = "run --ues 2 --seeds 1 --slots 20 --schedulers dase --quiet";
  private static final String DROP = "drops/v0-ues2-seed1.json.gz";

  @TempDir Path folder;

  @Test
  void aDropOfAnotherStudyIsRefusedAndMadeAgainOnceDeleted() throws IOException {
    Cli.run(folder, RUN + " --out a").ok();
    Cli.run(folder, RUN + " --out b --set radio.antennaGainDb=-9").ok();
    Map<String, String> before = Cli.snapshot(folder.resolve("a"));
    Files.copy(file("b/" + DROP), file("a/" + DROP), REPLACE_EXISTING);
    Cli.run(folder, "report a").assertRejected("seed1.json.gz", "another study");
    Cli.run(folder, "run --resume --out a").assertRejected("seed1.json.gz", "another study");
    Files.delete(file("a/" + DROP));
    Cli.run(folder, "run --resume --out a").ok();
    assertThat(Cli.snapshot(folder.resolve("a"))).isEqualTo(before);
  }

  @Test
  void aDropOfAnotherVariantIsRefused() throws IOException {
    Cli.run(folder, RUN + " --out a --sweep radio.antennaGainDb=1,2").ok();
    Files.copy(file("a/drops/v1-ues2-seed1.json.gz"), file("a/" + DROP), REPLACE_EXISTING);
    Cli.run(folder, "report a").assertRejected("settings or traces differ");
  }

  @Test
  void aTraceCountsByItsContentAndNotByItsPath() throws IOException {
    String run = RUN + " --set channel.model=trace --set channel.trace.path=";
    Files.writeString(file("t.csv"), "cqi\n7\n9\n");
    Files.writeString(file("same.csv"), "cqi\n7\n9\n");
    Cli.run(folder, run + "t.csv --out a").ok();
    Cli.run(folder, run + "same.csv --out same").ok();
    assertThat(file("same/" + DROP)).hasSameBinaryContentAs(file("a/" + DROP));
    Files.writeString(file("t.csv"), "cqi\n7\n8\n");
    Cli.run(folder, run + "t.csv --out b").ok();
    Files.copy(file("b/" + DROP), file("a/" + DROP), REPLACE_EXISTING);
    Cli.run(folder, "report a").assertRejected("settings or traces differ");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 100})
  void aDropThatIsCutShortSaysSo(int bytesLeft) throws IOException {
    Cli.run(folder, RUN + " --out a").ok();
    Files.write(file("a/" + DROP), Arrays.copyOf(Files.readAllBytes(file("a/" + DROP)), bytesLeft));
    Cli.run(folder, "report a").assertRejected("seed1.json.gz", "(it is empty or cut short)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "{}"})
  void anArchiveWithNoDropInItSaysSo(String json) throws IOException {
    Cli.run(folder, RUN + " --out a").ok();
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file("a/" + DROP)))) {
      out.write(json.getBytes(UTF_8));
    }
    Cli.run(folder, "report a").assertRejected("(it holds no drop)");
  }

  @Test
  void aDropWithAFieldThatNoReleaseWroteIsRefused() throws IOException {
    Cli.run(folder, RUN + " --out a").ok();
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file("a/" + DROP)))) {
      out.write("{\"ues\": [], \"runs\": [], \"sed\": 1}".getBytes(UTF_8));
    }
    Cli.run(folder, "report a").assertRejected("(it has the unknown field 'sed')");
  }

  @Test
  void emptySlotsOfADropAreNamed() throws IOException {
    Cli.run(folder, RUN + " --out a --trace-slots").ok();
    Files.write(file("a/drops/v0-ues2-seed1.slots.jsonl.gz"), new byte[0]);
    Cli.run(folder, "run --resume --out a").assertRejected("slots.jsonl.gz", "empty or cut short");
  }

  @Test
  void anExceptionWithoutAMessageStillGivesAReason() {
    assertThat(BadInputException.reason(new IOException(null, new IOException("disk full"))))
        .isEqualTo("disk full");
    assertThat(BadInputException.reason(new IOException())).isEqualTo("java.io.IOException");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{\"formatVer", "\0\0\0\0", "[]", "{\"formatVersion\": 2}"})
  void aDamagedManifestIsNamedAndDoesNotBlockOverwrite(String text) throws IOException {
    Cli.run(folder, RUN + " --out a").ok();
    Map<String, String> before = Cli.snapshot(folder);
    Files.writeString(file("a/study.json"), text);
    Cli.run(folder, "report a").assertRejected("study.json");
    Cli.run(folder, "run --resume --out a").assertRejected("study.json");
    Cli.run(folder, RUN + " --out a").assertRejected("holds earlier results");
    Cli.run(folder, RUN + " --out a --overwrite").ok();
    assertThat(Cli.snapshot(folder)).isEqualTo(before);
  }

  @Test
  void aManifestThatIsCutShortIsKnownWithoutDrops() throws IOException {
    Cli.run(folder, RUN + " --out a").ok();
    Files.delete(file("a/" + DROP));
    Files.writeString(
        file("a/study.json"), Files.readString(file("a/study.json")).substring(0, 40));
    Cli.run(folder, RUN + " --out a --overwrite").ok();
    assertThat(file("a/" + DROP)).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"patients\": 40}", "my notes", "{\"formatVersion\": 99}"})
  void overwriteLeavesAFolderThatItDoesNotKnow(String text) throws IOException {
    Files.writeString(file("study.json"), text);
    Files.writeString(file("summary.csv"), "mine");
    Map<String, String> before = Cli.snapshot(folder);
    Cli.run(folder, RUN + " --out . --overwrite")
        .assertRejected(text.contains("99") ? "a later nrsched" : "not part of a study");
    assertThat(Cli.snapshot(folder)).isEqualTo(before);
  }

  private Path file(String name) {
    return folder.resolve(name);
  }
}
