package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nrsched.core.testing.Program;
import org.nrsched.core.testing.Slow;
import org.nrsched.input.testing.FolderFixture;

/** Studies in a process with a small heap. */
class HeapTest extends FolderFixture {
  private static final String NARROW =
      "carrier: {bandwidthMhz: 5}, radio: {gnbAntennas: 1, ueAntennas: 1}, channel: {model: awgn}";
  private static final String FLOWS =
      IntStream.range(0, 15)
          .mapToObj(flow -> "{name: f" + flow + ", flowOf: a, fiveQi: 2, rateMbps: 0.1}")
          .collect(
              Collectors.joining(
                  ", ",
                  "link: {model: harq}, traffic: [{name: a, fiveQi: 2, rateMbps: 0.1}, ",
                  "]"));

  static Stream<String> tooLarge() {
    return Stream.of(
        "ues: 500, schedulers: jade, radio: {gnbAntennas: 32}, channel: {model: cdl-c}",
        "ues: 500, " + NARROW + ", " + FLOWS,
        "ues: 24, network: {strongInterferers: 0}, " + NARROW + ", " + FLOWS);
  }

  @ParameterizedTest
  @MethodSource("tooLarge")
  void aDropThatCannotFitIsRefusedBeforeItRuns(String settings) throws Exception {
    assertThat(run(settings, 64, 2))
        .containsPattern("UEs need about \\d+ MB, and Java has 6\\d MB")
        .contains("NRSCHED_OPTS=-Xmx1g");
    assertThat(folder.resolve("a")).doesNotExist();
  }

  @ParameterizedTest
  @MethodSource("tooLarge")
  @Slow
  void itFitsInTheHeapThatTheRefusalNames(String settings) throws Exception {
    Matcher needed = Pattern.compile("about (\\d+) MB").matcher(run(settings, 64, 2));
    assertThat(needed.find()).isTrue();
    // Java keeps one survivor space out of the heap that it reports.
    run(settings, Integer.parseInt(needed.group(1)) * 21 / 20 + 2, 0);
    assertThat(folder.resolve("a/report.html")).exists();
  }

  /** With its first drop and its distributions, each of these points took over a megabyte. */
  @Test
  @Slow
  void aSweepKeepsLittleOfEachPoint() throws Exception {
    run(
        "ues: 10, mapSlots: 0, network: {sites: 19, strongInterferers: 0}, sweep: [{setting:"
            + " radio.txPowerDbm, values: 1:45.5:0.5}], "
            + NARROW,
        128,
        0);
    assertThat(csv("a/summary.csv").stream().map(row -> row.get("radio.txPowerDbm")).distinct())
        .hasSize(90);
  }

  private String run(String settings, int heapMb, int status) throws Exception {
    Files.writeString(folder.resolve("s.yaml"), "{seeds: 1, slots: 4, " + settings + "}");
    try (Program program =
        Processes.startWith("-Xmx" + heapMb + "m", folder, "run s.yaml --quiet --out a")) {
      return program.finish(status);
    }
  }
}
