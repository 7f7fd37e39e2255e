package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.testing.Shared;

/** The folders of shared/cases that are about logs, priority and limits. */
class SharedCasesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          short-row-read-as-cqi-0 | 12/1 | 2 rows with too few or too many cells
          sfn-and-slot | 15/1 2/1 | 0 skipped
          only-first-row-replayed | 15/1 | replays 0.6 s of its 10 s
          extra-cqi-columns-dropped | 4/1 | 49 of 100 columns
          averaged-cqi-refused | 9/1 10/1 12/1 11/1 | the rank is 0 throughout
          sinr-only-trace | 7/1 9/1 | its SINR is replayed
          json-metrics | 11/2 13/2 | 2 rows for 1 UEs
          console-table | 11/1 12/1 13/1 | for 1 UEs
          nested-folder | 12/1 9/1 | for 2 UEs
          """)
  void aChannelGivesItsCqiAndRank(String name, String reports, String note) throws IOException {
    Cli run =
        Cli.run(
                folder,
                "run --seeds 1 --quiet --trace-slots --out a"
                    + (name.matches("json.*|console.*")
                        ? " --slots 4200 --set carrier.bandwidthMhz=5"
                        : ""),
                scenario(name))
            .ok();
    assertThat(run.err()).contains(note);
    Set<String> seen = new LinkedHashSet<>();
    for (String line : Files.readAllLines(folder.resolve("a/slots.jsonl"))) {
      new ObjectMapper()
          .readTree(line)
          .at("/slot/ues")
          .forEach(ue -> seen.add(ue.at("/cqi/0") + "/" + ue.get("rank")));
    }
    assertThat(String.join(" ", seen)).isEqualTo(reports);
  }

  @ParameterizedTest
  @CsvSource({
    "packets-both-directions-merged, 0.8",
    "wireshark-export-needs-two-tries, 0.8",
    "pcap, 0.8",
    "frame-sizes-without-times, 0.5"
  })
  void packetsGiveTheirRate(String name, String mbps) throws IOException {
    Cli.run(folder, "run --quiet --out a", scenario(name)).ok();
    assertThat(Cli.csv(folder.resolve("a/summary.csv")).get(0)).containsEntry("offered_mbps", mbps);
  }

  @ParameterizedTest
  @CsvSource({"header-missed, no column of the header", "mahimahi, looks like times"})
  void aRefusalNamesItsCause(String name, String cause) {
    Cli.run(folder, "run", scenario(name)).assertRejected(cause);
  }

  @Test
  void metricsThatHonourPriorityProtect5qi3() throws IOException {
    Cli.run(
            folder,
            "run --quiet --seeds 1 --out a --schedulers jade:qos,jade:deadline",
            scenario("fiveqi-priority-ignored"))
        .ok();
    assertThat(
            Cli.csv(folder.resolve("a/summary.csv")).stream()
                .filter(row -> row.get("class").equals("q3")))
        .hasSize(2)
        .allSatisfy(row -> assertThat(row).containsEntry("packets_lost", "0"));
  }

  @ParameterizedTest
  @CsvSource({
    "bandwidth-no-reason, Traffic is the limit",
    "wider-band-more-loss-no-reason, Coverage is the limit"
  })
  void theAnswerNamesTheLimitAtBothWidths(String name, String limit) {
    assertThat(Cli.run(folder, "run --quiet", scenario(name)).ok().out())
        .contains(limit + " at every point");
  }

  private static String scenario(String name) {
    return Shared.path("cases/" + name + "/s.yaml").toString();
  }
}
