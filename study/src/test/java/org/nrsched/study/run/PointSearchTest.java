package org.nrsched.study.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.testing.StudyFixture;

class PointSearchTest extends StudyFixture {
  /** Its first variant is decided at 16 seeds, and its second is still open at the cap. */
  static final String DOUBLING =
      """
      {schedulers: [dase], ues: [2], seeds: 2, maxSeeds: 48, slots: 200, carrier: {bandwidthMhz: 10},
       sweep: [{setting: traffic.a.dropProbability, values: [0.01, 1e-9]}],
       traffic: [{name: a, packetBits: 500, packetsPerSecond: 500, delayBudgetMs: 2, dropProbability: 1}]}
      """;

  @Test
  void aSweepRangesOverAnySettingAndEachValueMatchesItsOwnRun() throws IOException {
    Draft study = paper(SMALL + "schedulers=jade");
    run("swept", swept(study, "radio.antennaGainDb=-3,6 traffic.eMBB.packetBits=4000,8000"));
    run("single", changed(study, "radio.antennaGainDb=-3 traffic[0].packetBits=8000"));
    assertThat(csv("swept/summary.csv")).hasSize(4 * 2 * 5);
    assertThat(csv("swept/summary.csv", "radio.antennaGainDb", "-3"))
        .filteredOn(row -> row.get("traffic.eMBB.packetBits").equals("8000"))
        .map(row -> row.get("goodput_mbps"))
        .isEqualTo(csv("single/summary.csv").stream().map(row -> row.get("goodput_mbps")).toList());
  }

  @Test
  void seedsAreAddedUntilEachTargetIsDecidedOrTheCapIsReached() throws IOException {
    assertThat(run("a", scenario(DOUBLING, "")).points())
        .map(Point::isOpen)
        .containsExactly(false, true);
    assertThat(csv("a/summary.csv", "class", "a"))
        .map(row -> row.get("seeds") + " " + row.get("loss_verdict"))
        .containsExactly("16 confirmed", "48 open");
    run("b", scenario(DOUBLING, "traffic.a.packetBits=500000"));
    assertThat(csv("b/summary.csv").get(0))
        .containsEntry("loss_verdict", "refuted")
        .containsEntry("seeds", "2");
  }

  @Test
  void capacityIsTheLastCountThatMeetsTheTarget() throws IOException {
    StoredStudy study =
        capacity(
            "a",
            paper(SMALL + "ues=4 seeds=3 slots=300 schedulers=dase,packer:deadline"),
            0.9,
            500);
    List<Map<String, String>> rows = csv("a/capacity.csv");
    assertThat(rows).hasSize(2);
    for (Map<String, String> row : rows) {
      int capacity = (int) number(row, "capacity_ues");
      Map<Integer, Double> shares =
          study.points().stream()
              .collect(
                  Collectors.toMap(
                      Point::ues,
                      point -> point.schedulers().get(rows.indexOf(row)).all().satisfiedShare()));
      assertThat(shares.get(capacity)).isGreaterThanOrEqualTo(0.9 - 1e-12);
      assertThat(shares.get(capacity + 1)).isLessThan(0.9);
      assertThat((double) capacity)
          .isBetween(number(row, "capacity_ues_low"), number(row, "capacity_ues_high"));
    }
  }
}
