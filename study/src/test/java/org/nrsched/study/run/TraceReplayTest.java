package org.nrsched.study.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.testing.Shared;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.testing.StudyFixture;

/** Studies that replay logs, among them the folders of shared/cases. */
class TraceReplayTest extends StudyFixture {
  @Test
  void columnsCanBeMappedAndGapsAreFilledAndCounted() throws IOException {
    write(
        "in/s.yaml",
        "{channel: {model: trace, trace: {path: t.csv, timeColumn: Zeit, timeUnit: slots,"
            + " cqiColumns: [Güte]}}}");
    write("in/t.csv", "Zeit,Güte\n0,-\n2,9\n2,5\n,7\n4,\n6,12\n");
    String changes =
        "ues=1 seeds=1 slots=8 schedulers=dase csi.delaySlots=0 traffic.0.packetsPerSecond=90000";
    assertThat(runTraced("a", changed(Draft.read(location("in/s.yaml")), changes)))
        .map(line -> new ObjectMapper().readTree(line).at("/slot/ues/0/cqi/0").asInt())
        .containsExactly(9, 9, 5, 5, 5, 5, 12, 12);
    assertThat(takeNotes()).contains("t.csv: 6 rows for 1 UEs; 2 filled", "2 skipped");
    write("in/t.csv", "Zeit,Güte\n0,3\n");
    assertRefused(() -> resume("a", ""), "the content of a trace has changed");
  }

  @Test
  void consecutiveSeedsCoverATraceAndAnSinrIsReplayedAsALabLinkWouldBe() throws IOException {
    write("t", "time_ms,sinr_db\n0,20\n50,5\n");
    String link =
        "{ues: 1, seeds: 2, slots: 100, schedulers: jade, csi: {delaySlots: 0}, radio: {ueAntennas:"
            + " 1, gnbAntennas: 1}, traffic: [{name: f, model: full-buffer}]}";
    Draft replay = scenario(link, "channel.model=trace channel.trace.path=t");
    run("same", replay);
    assertThat(takeNotes())
        .contains("replays 0.05 s of its 0.1 s, and every seed the same part", "2 seeds cover it");
    run("all", changed(replay, "channel.trace.consecutive=true"));
    run("lab", swept(scenario(link, "channel.model=awgn seeds=1"), "radio.snrDb=20,5"));
    assertThat(goodputs("all")).isEqualTo(goodputs("lab")).doesNotHaveDuplicates();
    assertThat(goodputs("same")).containsOnly(goodputs("lab").get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "subband-cqi, 600 rows for 8 UEs; 0 filled",
    "drive-test.csv, 400 rows for 1 UEs; 74 filled"
  })
  void thePublicTracesWorkAsTheyAre(String name, String note) throws IOException {
    Draft draft = paper("ues=8 seeds=1 slots=200 channel.model=trace");
    run(
        "a",
        draft.withText("test", "channel.trace.path", Shared.path("traces/" + name).toString()));
    assertThat(takeNotes()).contains(note);
    assertThat(number(csv("a/summary.csv").get(0), "packets_delivered")).isPositive();
  }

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
    String longer = name.matches("json.*|console.*") ? " slots=4200 carrier.bandwidthMhz=5" : "";
    Set<String> seen = new LinkedHashSet<>();
    ObjectMapper json = new ObjectMapper();
    for (String line : runTraced("a", sharedCase(name, "seeds=1" + longer))) {
      json.readTree(line)
          .at("/slot/ues")
          .forEach(ue -> seen.add(ue.at("/cqi/0") + "/" + ue.get("rank")));
    }
    assertThat(takeNotes()).contains(note);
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
    run("a", sharedCase(name, ""));
    assertThat(csv("a/summary.csv").get(0)).containsEntry("offered_mbps", mbps);
  }

  @ParameterizedTest
  @CsvSource({"header-missed, no column of the header", "mahimahi, looks like times"})
  void aRefusalNamesItsCause(String name, String cause) {
    Draft draft = sharedCase(name, "");
    assertRefused(() -> run("a", draft), cause);
  }

  private List<String> goodputs(String study) throws IOException {
    return csv(study + "/ues.csv").stream().map(row -> row.get("goodput_mbps")).toList();
  }
}
