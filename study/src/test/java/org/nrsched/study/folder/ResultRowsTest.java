package org.nrsched.study.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nrsched.study.testing.StudyFixture;

class ResultRowsTest extends StudyFixture {
  @Test
  void theSummaryHasARowForEachSchedulerLoadAndClassAndAddsUp() throws IOException {
    run("a", paper(SMALL + "schedulers=jade,LEAP:pf"));
    List<Map<String, String>> rows = csv("a/summary.csv");
    List<Map<String, String>> ues = csv("a/ues.csv");
    assertThat(rows).hasSize(2 * 2 * 5);
    assertThat(ues).hasSize(2 * 2 * 12);
    for (Map<String, String> row : rows) {
      assertThat(number(row, "packets_arrived"))
          .isEqualTo(
              number(row, "packets_delivered")
                  + number(row, "packets_lost")
                  + number(row, "packets_pending"));
      double goodput =
          ues.stream()
                  .filter(
                      ue ->
                          ue.get("scheduler").equals(row.get("scheduler"))
                              && ue.get("ues").equals(row.get("ues"))
                              && List.of("all", ue.get("class")).contains(row.get("class")))
                  .mapToDouble(ue -> number(ue, "goodput_mbps"))
                  .sum()
              / 2;
      assertThat(number(row, "goodput_mbps"))
          .isCloseTo(goodput, withinPercentage(0.01))
          .isBetween(number(row, "goodput_mbps_low"), number(row, "goodput_mbps_high"));
    }
    assertThat(rows)
        .filteredOn(row -> row.get("class").equals("powerDist2"))
        .allMatch(
            row -> row.get("enough_packets").equals("false") && number(row, "loss_rate_high") > 0);
  }

  @Test
  void schedulersGetTheirShareOfTheOptimumOfTheirType() throws IOException {
    List<String> shares = optimumShares("dase,optimal,type0,optimal:type=0");
    assertThat(Double.parseDouble(shares.get(0))).isBetween(0.1, 0.99);
    assertThat(Double.parseDouble(shares.get(2))).isBetween(0.1, 0.999);
    assertThat(List.of(shares.get(1), shares.get(3))).containsOnly("1");
  }

  @Test
  void theOptimumIsFoundForTheMetricsOwnOptionsAndHistory() throws IOException {
    assertThat(optimumShares("optimal:deadline:steepness=3")).containsExactly("1");
  }

  private List<String> optimumShares(String schedulers) throws IOException {
    run("a", paper(SMALL + "ues=16 seeds=1 optimumEverySlots=6 schedulers=" + schedulers));
    return csv("a/summary.csv", "class", "all").stream()
        .map(row -> row.get("optimum_share"))
        .toList();
  }
}
