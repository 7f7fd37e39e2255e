package org.nrsched.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.scenario.Draft;

/** The limit that a study names, in its answer and in summary.csv. */
class BottleneckTest extends ReportFixture {
  /** One UE on a still link of 10 MHz, which carries about 7 Mb/s. */
  private static final String LINK =
      """
      schedulers: [pf]
      seeds: 1
      ues: 1
      slots: 2000
      warmupSlots: 1000
      carrier: {bandwidthMhz: 10, numerology: 0}
      radio: {snrDb: 3, gnbAntennas: 1, ueAntennas: 1}
      channel: {model: awgn}
      link: {model: harq}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rbs | RBs are | model: periodic, rateMbps: 20 | seeds=1
          rbs | RBs are | model: periodic, rateMbps: 20, discard: early | seeds=1
          rbs | RBs are | packetBits: 200000, packetsPerSecond: 10, delayBudgetMs: 5, discard: early | seeds=1
          harq | HARQ is | model: full-buffer | radio.snrDb=35 link.harqProcesses=4 link.feedbackDelaySlots=16
          timing | Timing is | packetBits: 512, packetsPerSecond: 500, delayBudgetMs: 4 | radio.snrDb=40 carrier.direction=uplink carrier.tddPattern=DU
          coverage | Coverage is | model: full-buffer | radio.snrDb=-20
          grants | Grants are | packetBits: 100, packetsPerSecond: 1000, delayBudgetMs: 2 | ues=4 limits.maxGrants=1
          block-errors | Block errors are | packetBits: 4000, packetsPerSecond: 500, dropProbability: 0.001 | link.maxTransmissions=1 link.fixedMcs=12
          traffic | Traffic is | model: full-buffer, maxMbps: 1 | ues=3
          traffic | Traffic is | model: periodic, rateMbps: 2, maxMbps: 1 | seeds=1
          """)
  void eachLimitIsNamed(String limit, String words, String traffic, String changes)
      throws IOException {
    assertThat(answer("{name: t, " + traffic + "}", changes))
        .contains(words + " the limit:")
        .containsOnlyOnce(" the limit");
    assertThat(column("limit")).containsExactly(limit, limit);
    assertThat(column("limit_evidence")).containsOnly("clear");
  }

  @ParameterizedTest
  @CsvSource({
    "radio.snrDb=25, Traffic is",
    "radio.snrDb=-25, Coverage is",
    "radio.snrDb=3, RBs are",
    "radio.snrDb=25 limits.maxGrants=1 traffic.powerDist2.delayBudgetMs=0.5, Grants are",
    "radio.snrDb=10 link.fixedMcs=27 link.model=harq link.maxTransmissions=1, Block errors are"
  })
  void itSaysWhatLimitsThePapersCell(String changes, String limit) throws IOException {
    StoredStudy study =
        run("a", paper(SMALL + "ues=8 slots=400 schedulers=first-fit:deadline " + changes));
    assertThat(Bottleneck.of(study.points().get(0)).sentence()).startsWith(limit + " the limit:");
  }

  @ParameterizedTest
  @CsvSource({
    "bandwidth-no-reason, Traffic is the limit",
    "wider-band-more-loss-no-reason, Coverage is the limit"
  })
  void theAnswerNamesTheLimitAtBothWidths(String name, String limit) throws IOException {
    assertThat(console(run("a", sharedCase(name, "")))).contains(limit + " at every point");
  }

  @Test
  void aFewLostFilesDoNotOutweighGrowingQueues() throws IOException {
    String files =
        "{name: ftp, model: ftp3, packetBits: 400000, packetsPerSecond: 7, delayBudgetMs: 10000}";
    assertThat(answer(files, "ues=5 link.maxTransmissions=2 link.outerLoopStepDb=2"))
        .contains("RBs are the limit", "is overloaded")
        .doesNotContain("errors");
  }

  @Test
  void queuesThatGrowForAnotherCauseAreNotCalledOverload() throws IOException {
    assertThat(answer("{name: t, rateMbps: 1, delayBudgetMs: 10000}", "radio.snrDb=-20"))
        .contains("Coverage is the limit", "does not keep up")
        .doesNotContain("overloaded");
  }

  @Test
  void twoLostPacketsNameNoLimit() throws IOException {
    assertThat(
            answer(
                "{name: t, model: periodic, packetBits: 200000, packetsPerSecond: 1, delayBudgetMs:"
                    + " 5}",
                ""))
        .contains("too thin to name a limit")
        .doesNotContain(" the limit");
    assertThat(column("limit")).containsOnly("");
    assertThat(column("limit_evidence")).containsOnly("thin");
  }

  @Test
  void classesWithDifferentLimitsSplitTheEvidence() throws IOException {
    assertThat(
            answer(
                "{name: far, rateMbps: 1}, {name: heavy, rateMbps: 20}",
                "ues=2 radio.snrDb=[-20,3]"))
        .contains("No single limit stands out", "coverage (50%)", "RBs (");
    assertThat(column("limit")).containsExactly("coverage", "rbs", "");
    assertThat(column("limit_evidence")).containsExactly("clear", "clear", "split");
    assertThat(html("a")).contains("What limits each class");
  }

  @Test
  void aCapacityNamesEachClassThatMissesTheShare() throws IOException {
    Draft cell = link("{name: near, rateMbps: 0.1}, {name: far, rateMbps: 0.1}", "ues=4");
    assertThat(console(capacity("a", changed(cell, "radio.snrDb=[3,-20,3,3]"), 0.7, 4)))
        .contains("it is missed by the class far (50.0% satisfied)")
        .doesNotContain("class near");
    assertThat(console(capacity("b", cell, 0.7, 4))).doesNotContain("missed");
  }

  @Test
  void onlyARareLossTargetThatIsConfirmedGetsACaveat() throws IOException {
    String traffic = "{name: t, packetBits: 100, packetsPerSecond: 5000, delayBudgetMs: 1, ";
    String changes = "ues=4 seeds=2 link.model=ideal";
    String caveat = "only within the model";
    assertThat(answer(traffic + "dropProbability: 0.0005}", changes))
        .contains(caveat, "ideal link");
    assertThat(answer(traffic + "dropProbability: 0.001}", changes)).doesNotContain(caveat);
    assertThat(answer(traffic + "dropProbability: 0.00001}", changes)).doesNotContain(caveat);
  }

  private String answer(String traffic, String changes) throws IOException {
    return console(overwrite("a", link(traffic, changes)));
  }

  /** A class with packets has the targets of 5QI 9, unless it sets its own. */
  private static Draft link(String traffic, String changes) {
    String classes =
        traffic.contains("full-buffer") ? traffic : traffic.replace("{", "{fiveQi: 9, ");
    return scenario(LINK + "traffic: [" + classes + "]\n", changes);
  }

  private List<String> column(String name) throws IOException {
    return csv("a/summary.csv").stream().map(row -> row.getOrDefault(name, "missing")).toList();
  }
}
