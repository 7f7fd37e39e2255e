package org.nrsched.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.nrsched.study.league.League;
import org.nrsched.study.run.StudyRequest.Mode;
import org.nrsched.study.testing.StudyFixture;

class LeagueTablesTest extends StudyFixture {
  private static final String SHORT = "seeds=2 slots=60 warmupSlots=0 ";

  @Test
  void entrantsHaveTheirFullNamesAndFullBuffersATableOfTheirOwn() throws IOException {
    League.Outcome league =
        league(
            "a",
            Mode.NEW,
            "fast-ues,uplink,full-buffer",
            "dase,packer:deadline:link=risk",
            SHORT + "ues=4");
    assertThat(LeagueTables.of(league))
        .contains(
            "gains over first-fit:deadline:link=olla, in 2 scenarios with packets",
            "Full buffers in full-buffer",
            "packer:pf:link=risk",
            ". dase:mlwdf:link=olla ",
            "us a slot");
    assertThat(league.standings()).allMatch(standing -> standing.microsPerSlot() > 0);
  }

  @Test
  void aScenarioWithTooFewPacketsForItsTargetIsMarked() throws IOException {
    // In 60 slots of 0.5 ms, a UE has 30 packets.
    String scenario =
        """
        {ues: 6, carrier: {bandwidthMhz: 5, numerology: 1}, link: {model: harq}, metric: pf,
         traffic: [{name: t, model: periodic, packetsPerSecond: 1000, packetBits: 100, delayBudgetMs: 5, dropProbability: TARGET}]}
        """;
    write("strict.yaml", scenario.replace("TARGET", "0.01"));
    write("loose.yaml", scenario.replace("TARGET", "0.05"));
    assertThat(LeagueTables.of(league("a", Mode.NEW, "strict.yaml,loose.yaml", "jade", SHORT)))
        .contains("~strict", "strict: t has 30, and its target of 0.01 needs 100")
        .doesNotContain("~loose", "loose:");
    assertThat(csv("a/league.csv", "scheduler", "jade"))
        .map(row -> row.get("cell") + " " + row.get("enough_packets") + " " + row.get("full_name"))
        .containsExactly(
            "all false jade:pf:link=olla",
            "strict false jade:pf:link=olla",
            "loose true jade:pf:link=olla");
  }
}
