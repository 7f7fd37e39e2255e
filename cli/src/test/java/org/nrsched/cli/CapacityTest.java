package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CapacityTest {
  /**
   * One RB carries 2.128 Mb/s, so ten such UEs fit. With an eleventh, loss begins only after 6000
   * slots.
   */
  private static final String CELL =
      """
      {schedulers: [dase], ues: [8], seeds: 2, slots: 100, mapSlots: 0, carrier: {bwpRbs: 1},
       radio: {snrDb: 40, gnbAntennas: 1, ueAntennas: 1}, channel: {model: awgn},
       traffic: [{name: a, model: periodic, packetBits: 1064, packetsPerSecond: 188, delayBudgetMs: 100, dropProbability: 0.01}]}
      """;

  @TempDir Path folder;

  @Test
  void theAnswerIsTheLongRunsHoweverShortTheScenariosDrops() throws IOException {
    Files.writeString(folder.resolve("s.yaml"), CELL);
    assertThat(
            Cli.run(folder, "capacity s.yaml --max-ues 14 --quiet --out long")
                .ok()
                .out()
                .replace('\n', ' '))
        .contains(
            "dase carries 10 ", "Beyond its capacity, RBs are the limit", "Queues are steady there")
        .doesNotContain("At 1", "goodput", "smaller counts");
    assertThat(Cli.csv(folder.resolve("long/capacity.csv")).get(0))
        .containsEntry("capacity_ues", "10")
        .containsEntry("settled", "true")
        .containsEntry("slots", "4800");

    Map<String, String> files = Cli.snapshot(folder.resolve("long"));
    Cli.run(folder, "report long").ok();
    Cli.run(folder, "capacity --resume --max-ues 14 --quiet --out long").ok();
    assertThat(Cli.snapshot(folder.resolve("long"))).isEqualTo(files);
    Cli.run(folder, "run s.yaml --overwrite --quiet --out long").ok();
    assertThat(Cli.snapshot(folder.resolve("long/drops"))).hasSize(2);
  }

  @Test
  void aFixedLengthThatIsTooShortIsFlagged() throws IOException {
    Files.writeString(folder.resolve("s.yaml"), CELL);
    assertThat(
            Cli.run(folder, "capacity s.yaml --max-ues 14 --fixed-length --quiet --out short")
                .ok()
                .out()
                .replace('\n', ' '))
        .contains("at least 14", "not shown to be the long run for dase");
    assertThat(Cli.csv(folder.resolve("short/capacity.csv")).get(0))
        .containsEntry("settled", "false");
  }
}
