package org.nrsched.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a study says of its control channel. */
class ControlReportTest extends ReportFixture {
  private static final String CELL =
      """
      {schedulers: [first-fit], seeds: 1, ues: 8, slots: 40, carrier: {bandwidthMhz: 20},
       radio: {snrDb: 20}, limits: {maxGrants: 5}, %s,
       traffic: [{name: t, model: periodic, delayBudgetMs: 100, dropProbability: 0.1, packetBits: 200, packetsPerSecond: 2000}]}
      """;

  @Test
  void aCoresetWithRoomForOneDciIsFullAndBlocksSevenOfEightUes() throws IOException {
    run("a", scenario(CELL.formatted("control: {rbs: 24, aggregationLevel: 8}"), ""));
    assertThat(console(rebuild("a")))
        .containsIgnoringWhitespaces(
            "DCIs in a CORESET of 8 CCEs",
            "first-fit 45 100.0% 87.5% none 0.0% 0.0% 0.0% 100.0% 0.0%");
    JsonNode control = page("a").at("/points/0/schedulers/0/control");
    assertThat(control.get("blocking").asDouble()).isEqualTo(0.875);
    assertThat(control.get("levels").toString()).isEqualTo("[0,0,0,1,0]");
    assertThat(page("a").get("assumptions").toString())
        .contains("DCI 1_1", "24 RBs and 2 symbols (8 CCEs)", "level is 8", "no DCI is missed")
        .contains("still caps a slot at 5 grants", "packer0")
        .doesNotContain("A DCI is free");
  }

  @Test
  void withoutControlOnlyTheAssumptionsSpeakOfIt() throws IOException {
    run("a", scenario(CELL.formatted("name: free"), ""));
    assertThat(console(rebuild("a"))).doesNotContain("CORESET");
    assertThat(page("a").at("/points/0/schedulers/0").has("control")).isFalse();
    assertThat(page("a").get("assumptions").toString())
        .contains("A DCI is free", "packer0")
        .doesNotContain("CORESET");
  }

  @Test
  void aSweepTurnsItOffAndOnAndIsResumed() throws IOException {
    String sweep = "sweep: [{setting: control, values: [null, {}, {candidates: [1, 1, 1, 1, 0]}]}]";
    run("a", scenario(CELL.formatted(sweep), ""));
    assertThat(console(resume("a", "seeds=2")))
        .contains("control off", "control on", "control {candidates: [1, 1, 1, 1, 0]}", "2 seeds");
    assertThat(csv("a/summary.csv"))
        .filteredOn(row -> "all".equals(row.get("class")))
        .extracting((Map<String, String> row) -> row.get("dci_bits"))
        .containsExactly("", "45", "45");
    assertThat(page("a").get("assumptions").toString())
        .contains("A DCI is free", "The variant with control on", "(16 CCEs)");
  }
}
