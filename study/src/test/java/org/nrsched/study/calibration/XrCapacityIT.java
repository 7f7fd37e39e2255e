package org.nrsched.study.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nrsched.core.testing.Slow;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.Row;
import org.nrsched.study.Study;
import org.nrsched.study.scenario.Draft;

/** Holds the preset xr-3gpp to what docs/network.md says of it. */
class XrCapacityIT {
  /** 3GPP's rule for capacity: the share of UEs that must be satisfied. */
  private static final double SATISFIED_SHARE = 0.9;

  @TempDir Path folder;

  @Test
  void aUeHasEnoughFramesToLoseTwoAfterAWarmUp() {
    Scenario scenario = Draft.preset("xr-3gpp").bind();
    double frames = 60 * scenario.seconds();
    assertThat(frames * scenario.traffic().get(0).lossTarget()).isGreaterThan(2);
    assertThat(scenario.warmupSlots() * scenario.carrier().slotMs()).isGreaterThanOrEqualTo(200);
  }

  /** Six UEs are the first whole number within the companies' range of 5.5 to 10.6. */
  @Test
  @Slow
  void linkAdaptationDecidesWhetherPfReachesTheCompaniesRange() throws IOException {
    List<Row> rows =
        Study.preset("xr-3gpp")
            .schedulers("type0:pf", "type0:pf:link=risk")
            .ues(6)
            .seeds(1)
            .set("firstSeed", 11)
            .set("slots", 1200)
            .run(folder)
            .summary()
            .stream()
            .filter(row -> row.text("class").equals("video"))
            .toList();
    Row olla = rows.get(0);
    Row risk = rows.get(1);
    assertThat(olla.number("offered_mbps") / (21 * 6)).isBetween(29.0, 31.0);
    assertThat(olla.number("satisfied_share")).isStrictlyBetween(0.7, SATISFIED_SHARE);
    assertThat(olla.number("rb_use")).isLessThan(0.7);
    assertThat(risk.number("satisfied_share")).isGreaterThanOrEqualTo(SATISFIED_SHARE);
  }
}
