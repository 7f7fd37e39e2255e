package org.nrsched.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.study.run.DryRun;
import org.nrsched.study.scenario.Draft;

/** What a study says in words, and what it warns of. */
class AnswerTest extends ReportFixture {
  @Test
  void aShortDropOfAnOverloadedCellSaysSo() throws IOException {
    assertThat(
            console(
                run(
                    "a",
                    paper(
                        SMALL
                            + "ues=2,12 seeds=3 slots=300 schedulers=date"
                            + " radio.antennaGainDb=-3"))))
        .contains(
            "growing",
            "The cell is overloaded under date",
            "Mb/s offered. Loss is then understated");
    assertThat(csv("a/summary.csv", "ues", "12"))
        .map(row -> row.get("class") + " " + row.get("steady"))
        .contains("eMBB false", "powerDist2 true", "all false");
  }

  @Test
  void aCellWithRoomIsSteady() throws IOException {
    assertThat(console(run("a", paper("ues=4 seeds=3 slots=300 schedulers=date"))))
        .doesNotContain("overloaded", "growing");
    assertThat(csv("a/summary.csv")).allMatch(row -> row.get("steady").equals("true"));
  }

  @Test
  void aLongSweepStillHasOneShortAnswerWithItsSettingsInWords() throws IOException {
    Draft study = paper(SMALL + "ues=8 slots=100 schedulers=jade,first-fit:deadline");
    List<String> answer =
        Answer.of(run("a", swept(study, "radio.snr_db=-25,0,25 csi.periodSlots=1,2,5,10")));
    assertThat(answer).hasSize(2);
    assertThat(answer.toString())
        .hasSizeLessThan(900)
        .contains(
            "Over 12 combinations of SNR and CSI period, at 8 UEs",
            "SNR -25 dB, CSI period 1 slots",
            "coverage at 4 points",
            "traffic at 4 points")
        .doesNotContain("snr_db", "periodSlots");
    assertThat(page("a").at("/table/rows")).hasSize(3);
    assertThat(page("a").at("/axes/0/numbers").toString()).isEqualTo("[-25.0,0.0,25.0]");
  }

  @ParameterizedTest
  @CsvSource({
    "traffic.0.packetBits=800, eMBB packet, bits",
    "traffic.its.fiveQi=9, ITS 5QI, ''",
    "channel.model=etu, channel model, ''",
    "cell.radiusM=99, cell radius, m",
    "channel.speedKmh=3, speed, km/h",
    "uplink.p0Dbm=-90, P0, dBm"
  })
  void aSettingHasANameAndAUnit(String sweep, String name, String unit) throws IOException {
    run("a", swept(paper("ues=1 seeds=1 slots=2 schedulers=dase"), sweep));
    assertThat(page("a").at("/axes/0/name").asText()).isEqualTo(name);
    assertThat(page("a").at("/axes/0/unit").asText()).isEqualTo(unit);
  }

  @Test
  void aLinkThatNeverFinishesItsPacketsSaysSo() throws IOException {
    String link =
        """
        {schedulers: [pf], seeds: 1, ues: 1, slots: 500, warmupSlots: 500, channel: {model: awgn},
         carrier: {bandwidthMhz: 10, numerology: 0}, radio: {snrDb: 3, gnbAntennas: 1, ueAntennas: 1},
         traffic: [{name: udp, model: periodic, fiveQi: 9, rateMbps: 20}]}
        """;
    assertThat(console(run("a", scenario(link, ""))))
        .contains("the goodput is 0.00", "never finished in time", "discard: early");
    assertThat(number(csv("a/summary.csv").get(0), "decoded_mbps")).isBetween(6.0, 9.0);
    assertThat(WastedBits.of(run("b", scenario(link, "traffic.udp.discard=early")).points()))
        .isEmpty();
  }

  @Test
  void aLossInFewSeedsIsFlagged() throws IOException {
    String overloaded =
        "ues=8 slots=60 schedulers=dase carrier.bandwidthMhz=5 radio.antennaGainDb=-20 seeds=";
    assertThat(console(run("few", paper(overloaded + 4)))).contains(" in 4 seeds");
    assertThat(console(run("more", paper(overloaded + 5)))).doesNotContain(" in 5 seeds");
    assertThat(csv("few/summary.csv").get(4))
        .containsEntry("seeds_with_loss", "4")
        .containsEntry("loss_interval_reliable", "false");
    assertThat(csv("more/summary.csv").get(4)).containsEntry("loss_interval_reliable", "true");
  }

  @Test
  void theCapOnSeedsIsNamedWhileATargetIsOpen() throws IOException {
    String traffic =
        "traffic=[{name: a, packetBits: 500, packetsPerSecond: 500, delayBudgetMs: 2,"
            + " dropProbability: 1e-9}]";
    assertThat(console(run("a", paper(SMALL + "ues=2 schedulers=dase maxSeeds=3 " + traffic))))
        .contains("At the cap of 3 seeds");
  }

  @ParameterizedTest
  @CsvSource({
    "28, 2, 100, qam256, ",
    "60, 3, 400, qam64, ",
    "28, 3, 100, qam1024, only in FR1",
    "60, 2, 100, qam64, no 60 kHz",
    "60, 3, 200, qam64, 100 or 400 MHz"
  })
  void aCarrierThatFr2DoesNotHaveIsNamed(
      int ghz, int numerology, int mhz, String table, String warning) throws IOException {
    String carrier =
        "carrier={frequencyGhz: %d, numerology: %d, bandwidthMhz: %d, mcsTable: %s, tddPattern: DDDSU}"
            .formatted(ghz, numerology, mhz, table);
    String out = console(run("a", paper("ues=1 seeds=1 slots=5 schedulers=dase " + carrier)));
    assertThat(out.contains("Not standard")).isEqualTo(warning != null);
    assertThat(out).contains(warning == null ? "goodput" : warning);
  }

  @Test
  void aDryRunSaysWhatIsLeftAndWhatIsStored() {
    assertThat(StudyReport.dryRun(new DryRun(3, 5, 300, 2, 120, 64 << 20, 4), false))
        .contains("3 points, 5 drops, 300 slots, beside 4 stored drops", "2 minutes and 64 MB");
    assertThat(StudyReport.dryRun(new DryRun(2, 4, 240, 2, 1, 0, 0), false))
        .contains("2 points, 4 drops, 240 slots.");
  }
}
