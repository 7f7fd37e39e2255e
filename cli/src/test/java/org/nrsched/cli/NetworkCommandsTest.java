package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nrsched.input.testing.FolderFixture;

class NetworkCommandsTest extends FolderFixture {
  private static final String SMALL =
      """
      {schedulers: [jade, first-fit], ues: [2], seeds: 2, slots: 60, carrier: {bandwidthMhz: 5}, network: {sites: 1, siteDistanceM: 200},
       radio: {gnbAntennas: 2, ueAntennas: 2, txPowerDbm: 40}, channel: {model: spatial}, csi: {periodSlots: 10}, link: {model: harq}}
      """;
  private static final String RUN = "run s.yaml --quiet --out a";

  @BeforeEach
  void writeScenario() throws IOException {
    Files.writeString(folder.resolve("s.yaml"), SMALL);
  }

  @Test
  void aResumedSweepHasTheBytesOfOneRunAndCapacityWorks() throws IOException {
    String sweep = " --sweep network.siteDistanceM=200,400";
    Cli.run(folder, RUN + sweep + " --seeds 1").ok();
    Cli.run(folder, "run --resume --seeds 2 --quiet --threads 1 --out a").ok();
    Cli.run(folder, "run s.yaml --quiet --out b" + sweep).ok();
    assertThat(snapshot("a")).isEqualTo(snapshot("b"));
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

  @Test
  void coverageJoinsAStudysFolderAndOverwritesNothing() throws IOException {
    assertThat(Cli.run(folder, RUN + " --seeds 1").ok().out()).contains("2 UEs a cell", "bit/s/Hz");
    Cli.run(folder, "coverage s.yaml --samples 12 --set carrier.frequencyGhz=60 --out a").ok();
    assertThat(csv("a/coverage.csv")).hasSize(12);
    Cli.run(folder, "coverage s.yaml --out a").assertRejected("coverage.csv", "--overwrite");
  }
}
