package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkStudyTest {
  private static final String SMALL =
      """
      {schedulers: [jade, first-fit], ues: [2], seeds: 2, slots: 60, carrier: {bandwidthMhz: 5}, network: {sites: 1, siteDistanceM: 200},
       radio: {gnbAntennas: 2, ueAntennas: 2, txPowerDbm: 40}, channel: {model: spatial}, csi: {periodSlots: 10}, link: {model: harq}}
      """;
  private static final String RUN = "run s.yaml --quiet --out a";

  @TempDir Path folder;

  @BeforeEach
  void writeScenario() throws IOException {
    Files.writeString(folder.resolve("s.yaml"), SMALL);
  }

  @Test
  void uesAddUpToTheirCellsAndCellsToTheNetwork() throws IOException {
    assertThat(Cli.run(folder, RUN + " --seeds 1").ok().out()).contains("2 UEs a cell", "bit/s/Hz");
    List<Map<String, String>> ues = rows("a/ues.csv", "scheduler", "jade");
    List<Map<String, String>> cells = rows("a/cells.csv", "scheduler", "jade");
    Map<String, String> all = rows("a/summary.csv", "class", "all").get(0);
    assertThat(ues).hasSize(6);
    assertThat(cells).hasSize(3);
    for (Map<String, String> cell : cells) {
      List<Map<String, String>> own =
          ues.stream().filter(ue -> ue.get("cell").equals(cell.get("cell"))).toList();
      assertThat(own).hasSize(Integer.parseInt(cell.get("attached_ues")));
      for (String column : List.of("goodput_mbps", "rb_use", "spectral_efficiency")) {
        assertThat(sum(own, column)).isCloseTo(sum(List.of(cell), column), within(1e-4));
      }
    }
    assertThat(sum(cells, "goodput_mbps"))
        .isCloseTo(sum(List.of(all), "goodput_mbps"), within(1e-3))
        .isPositive();
    assertThat(sum(cells, "rb_use") / 3).isCloseTo(sum(List.of(all), "rb_use"), within(1e-4));
    assertThat(sum(cells, "goodput_mbps") / 3 / 5)
        .isCloseTo(sum(List.of(all), "spectral_efficiency"), within(1e-4));
  }

  @Test
  void aFilesThroughputIsItsSizeOverItsDelay() throws IOException {
    Cli.run(
            folder,
            RUN + " --slots 400 --set",
            "traffic=[{name: files, model: ftp3, fiveQi: 9, packetBits: 100000, packetsPerSecond:"
                + " 20}]")
        .ok();
    Map<String, String> all = rows("a/summary.csv", "class", "all").get(0);
    assertThat(sum(List.of(all), "throughput_p95_mbps"))
        .isGreaterThan(3 * sum(List.of(all), "goodput_mbps") / 6);
    assertThat(sum(List.of(all), "throughput_p50_mbps"))
        .isCloseTo(100 / sum(List.of(all), "delay_p50_ms"), withinPercentage(15));
  }

  @Test
  void aResumedSweepHasTheBytesOfOneRunAndCapacityWorks() throws IOException {
    String sweep = " --sweep network.siteDistanceM=200,400";
    Cli.run(folder, RUN + sweep + " --seeds 1").ok();
    Cli.run(folder, "run --resume --seeds 2 --quiet --threads 1 --out a").ok();
    Cli.run(folder, "run s.yaml --quiet --out b" + sweep).ok();
    assertThat(Cli.snapshot(folder.resolve("a"))).isEqualTo(Cli.snapshot(folder.resolve("b")));
    assertThat(
            Cli.run(folder, "capacity s.yaml --fixed-length --max-ues 4 --quiet --out c")
                .ok()
                .out())
        .contains("carries");
  }

  @Test
  void eachCellHasItsOwnExternalProcessAndAFaultNamesItsCell() throws IOException {
    String counting =
        "mine=sh -c 'echo $$ >> started; while read -r slot; do echo \"{\\\"grants\\\": []}\"; done'"
            .replace("started", folder.resolve("started").toString());
    Cli.run(folder, RUN + " --seeds 1 --ues 6 --slots 5 --schedulers mine --external", counting)
        .ok();
    assertThat(Files.readAllLines(folder.resolve("started"))).hasSize(3).doesNotHaveDuplicates();
    assertThat(
            Cli.run(
                    folder,
                    "run s.yaml --quiet --seeds 1 --ues 6 --out b --external",
                    "mine=exit 3")
                .err())
        .contains("slot 0 of cell 0 of seed 1");
  }

  @Test
  void aNetworkTooLargeForTheHeapIsRefusedWithWhatItNeeds() {
    Cli.run(folder, "run dense-urban --ues 2000 --set network.sites=19 --out a")
        .assertRejected("57 cells with 114000 UEs need about", "NRSCHED_OPTS=-Xmx");
    assertThat(folder.resolve("a")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cell.radiusM=100 | cell: has no effect in a network
          radio.snrDb=10 | follow from its layout
          network.environment=inh-open | network.sites: has no effect
          network.hallLengthM=100 | there is no hall in uma
          network.minDistanceM=150 | leaves no room
          channel.sampleRbs=4 | a network needs 1
          channel.correlation=high | has no effect on spatial
          radio.panel.portRows=3 | do not fill 3 rows
          """)
  void aSettingThatDoesNotFitIsNamed(String change, String cause) {
    Cli.run(folder, RUN + " --set " + change).assertRejected(cause);
  }

  @Test
  void coverageHasTheUesOfTheDropsAtAnyFrequencyAndOverwritesNothing() throws IOException {
    Cli.run(folder, RUN).ok();
    Cli.run(folder, "coverage s.yaml --samples 12 --out a").ok();
    assertThat(Cli.csv(folder.resolve("a/coverage.csv")))
        .zipSatisfy(
            rows("a/ues.csv", "scheduler", "jade"),
            (sample, ue) -> {
              assertThat(
                      List.of(
                          sample.get("seed"),
                          sample.get("x_m"),
                          sample.get("coupling_gain_db"),
                          sample.get("sinr_db")))
                  .containsExactly(
                      ue.get("seed"),
                      ue.get("x_m"),
                      ue.get("coupling_gain_db"),
                      ue.get("geometry_db"));
              assertThat(sum(List.of(sample), "sir_db"))
                  .isGreaterThanOrEqualTo(sum(List.of(sample), "sinr_db"));
            });
    Cli.run(folder, "coverage s.yaml --out a").assertRejected("coverage.csv", "--overwrite");

    Cli.run(
            folder,
            "coverage calibration-inh --samples 50 --set network.lineOfSight=always --out low")
        .ok();
    Cli.run(
            folder,
            "coverage calibration-inh --samples 50 --set network.lineOfSight=always --set"
                + " carrier.frequencyGhz=60 --out high")
        .ok();
    assertThat(
            sum(Cli.csv(folder.resolve("low/coverage.csv")), "coupling_gain_db")
                - sum(Cli.csv(folder.resolve("high/coverage.csv")), "coupling_gain_db"))
        .isCloseTo(50 * 20, within(0.1));
  }

  @Test
  void coverageGivesTheSpreadsOfTheServingRays() throws IOException {
    Cli.run(
            folder,
            "coverage urban-macro --samples 201 --set network.lineOfSight=never --set"
                + " network.indoorShare=0 --out a")
        .ok();
    double[] spreadsNs =
        Cli.csv(folder.resolve("a/coverage.csv")).stream()
            .mapToDouble(row -> sum(List.of(row), "delay_spread_ns"))
            .sorted()
            .toArray();
    // TR 38.901 Table 7.5-6 gives a median of 364 ns up to 6 GHz.
    assertThat(spreadsNs[100]).isCloseTo(364, within(80.0));
  }

  @Test
  void aSingleCellHasCoverageToo() throws IOException {
    Cli.run(folder, "coverage paper --samples 3 --set cell.distancesM=250 --out a").ok();
    // 118.21 dB of path loss, and 5.3 dB of gain; 23 dBm against -87 dBm of noise.
    assertThat(Cli.csv(folder.resolve("a/coverage.csv")))
        .hasSize(3)
        .allSatisfy(
            row -> {
              assertThat(sum(List.of(row), "sinr_db")).isCloseTo(-2.91, within(0.01));
              assertThat(row.get("sir_db")).isEmpty();
              assertThat(row.get("delay_spread_ns")).isEmpty();
            });
  }

  private List<Map<String, String>> rows(String file, String column, String value)
      throws IOException {
    return Cli.csv(folder.resolve(file)).stream()
        .filter(row -> row.get(column).equals(value))
        .toList();
  }

  private static double sum(List<Map<String, String>> rows, String column) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(column))).sum();
  }
}
