package org.nrsched.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nrsched.study.run.CapacitySearch;
import org.nrsched.study.run.StudyRequest.Mode;

class CapacityAnswerTest extends ReportFixture {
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

  @Test
  void theAnswerIsTheLongRunsHoweverShortTheScenariosDrops() throws IOException {
    CapacitySearch search = new CapacitySearch(null, 14, true);
    assertThat(console(run(request(scenario(CELL, ""), "", search, "long", Mode.NEW))))
        .contains(
            "dase carries 10 ", "Beyond its capacity, RBs are the limit", "Queues are steady there")
        .doesNotContain("At 1", "goodput", "smaller counts");
    assertThat(csv("long/capacity.csv").get(0))
        .containsEntry("capacity_ues", "10")
        .containsEntry("settled", "true")
        .containsEntry("slots", "4800");

    Map<String, String> files = snapshot("long");
    rebuild("long");
    run(request(null, "", search, "long", Mode.RESUME));
    assertThat(snapshot("long")).isEqualTo(files);
    overwrite("long", scenario(CELL, ""));
    assertThat(snapshot("long/drops")).hasSize(2);
  }

  @Test
  void aFixedLengthThatIsTooShortIsFlagged() throws IOException {
    assertThat(console(capacity("short", scenario(CELL, ""), 0.95, 14)))
        .contains("at least 14", "not shown to be the long run for dase");
    assertThat(csv("short/capacity.csv").get(0)).containsEntry("settled", "false");
  }
}
