package org.nrsched.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.Tbs;
import org.nrsched.study.run.SeedSearch;
import org.nrsched.study.run.StudyRequest.Mode;
import org.nrsched.study.scenario.Draft;

/** What report.html holds. */
class PageTest extends ReportFixture {
  @Test
  void aSchedulerKeepsItsColourWhateverItsPlaceAndSpelling() throws IOException {
    String tiny = "ues=1 seeds=1 slots=2 schedulers=";
    run("a", paper(tiny + "jade,pf,leap:qos:link=risk,leap:qos"));
    run("b", paper(tiny + "LEAP:qos:link=olla,leap:qos:link=risk,first-fit,jade:mlwdf metric=pf"));
    List<JsonNode> colours = new ArrayList<>();
    page("b").get("colours").forEach(colour -> colours.add(0, colour));
    assertThat(page("a").get("colours")).containsExactlyElementsOf(colours).doesNotHaveDuplicates();
  }

  @Test
  void aDryRunAndTheReportWarnOfWhatTheSettingsAloneShow() throws IOException {
    Draft draft =
        scenario(
            """
            {schedulers: [pf], seeds: 1, ues: 1, slots: 20, carrier: {direction: uplink, tddPattern: DU},
             traffic: [{name: plc, fiveQi: 82, delayBudgetMs: 2, packetBits: 4000, packetsPerSecond: 500}]}
            """,
            "");
    String[] warnings = {"timing limits the class plc", "(MDBV) of 5QI 82 is 255 bytes"};
    engine().dryRun(request(draft, "", new SeedSearch(), "a", Mode.NEW));
    assertThat(takeNotes()).contains(warnings);
    run("a", draft);
    assertThat(takeNotes()).contains(warnings);
    assertThat(page("a").get("assumptions").toString()).contains(warnings);
  }

  @ParameterizedTest
  @CsvSource({
    "paper, ues=4, true",
    "paper, ues=51, false",
    "paper, ues=4 channel.model=etu, false",
    "factory, ues=4, false"
  })
  void onlyThePapersStudyIsSetBesideThePaper(String preset, String changes, boolean compared)
      throws IOException {
    run("a", changed(Draft.preset(preset), changes + " seeds=1 slots=5 schedulers=jade,type0"));
    assertThat(html("a").contains("The paper's comparison")).isEqualTo(compared);
    assertThat(html("a").contains("Shu Sun and Sungho Moon")).isEqualTo(compared);
  }

  @ParameterizedTest
  @CsvSource({
    "downlink, realistic, 144, 36, 132",
    "downlink, ideal, 144, 36, 132",
    "downlink, realistic, 144, 24, 144",
    "downlink, realistic, 120, 36, 120",
    "uplink, realistic, 156, null, 144",
    "uplink, ideal, 156, null, 156"
  })
  void aPerfectLinkCarriesWhatDmrsLeaves(
      String direction, String receiver, int askedRes, String dmrsRes, int dataRes)
      throws IOException {
    String link =
        """
        {schedulers: [first-fit], seeds: 1, ues: 1, slots: 20, warmupSlots: 10,
         carrier: {direction: %s, bandwidthMhz: 20, subcarrierSpacingKhz: 15, mcsTable: qam64, dataResPerRb: %d},
         radio: {snrDb: 35, gnbAntennas: 1, ueAntennas: 1}, channel: {model: awgn},
         link: {receiver: %s, dmrsResPerRb: %s}, traffic: [{name: t, model: full-buffer}]}
        """
            .formatted(direction, askedRes, receiver, dmrsRes);
    run("a", scenario(link, ""));
    assertThat(number(csv("a/summary.csv").get(0), "goodput_mbps"))
        .isCloseTo(Tbs.bits(McsTable.QAM64.mcs(28), dataRes, 106, 1) / 1000.0, within(0.01));
    rebuild("a");
    String note = "so " + dataRes + " carry data, not the " + askedRes;
    assertThat(takeNotes().contains(note)).isEqualTo(dataRes < askedRes);
    assertThat(html("a").contains(note)).isEqualTo(dataRes < askedRes);
  }

  @Test
  void usersTextStaysTextInCsvAndHtml() throws IOException {
    run(
        "a",
        paper(
            SMALL
                + "traffic.0.name==1+1,\"x\" traffic.1.name=</script><b>/*include data*/$1"
                + " name=<!--é"));
    assertThat(csv("a/summary.csv").get(0)).containsEntry("class", "'=1+1,\"x\"");
    assertThat(html("a"))
        .contains("\\u003c/script>\\u003cb>/*include data*/$1", "\\u003c!--é")
        .doesNotContain("</script><b>");
  }

  @ParameterizedTest
  @MethodSource("storedStudies")
  void aStudyOfEachReleaseGetsItsPageAndKeepsItsFiles(Path stored) throws IOException {
    copy(stored, "old");
    assertThat(console(rebuild("old"))).contains("goodput");
    assertThat(html("old")).contains("stored study");
    assertThat(snapshot("old")).containsAllEntriesOf(snapshot(stored.toString()));
  }

  @Test
  void onlyTheReportOfAnEarlierModelSaysSo() throws IOException {
    copy(STORED.resolve("v1"), "old");
    String note = "An earlier model (version 1) made these results";
    assertThat(console(rebuild("old"))).contains(note);
    assertThat(html("old")).contains(note);
    assertThat(console(resume("old", ""))).doesNotContain("earlier model");
    assertThat(html("old")).doesNotContain("earlier model");
    assertThat(console(rebuild("old/model-1"))).contains(note);
  }
}
