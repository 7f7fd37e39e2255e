package org.nrsched.study.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.sim.deployment.Survey;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.testing.StudyFixture;

class CoverageTest extends StudyFixture {
  @Test
  void tenTimesTheFrequencyCostsTwentyDecibels() {
    Draft office = changed(Draft.preset("calibration-inh"), "network.lineOfSight=always");
    assertThat(sumOfGainsDb(office) - sumOfGainsDb(changed(office, "carrier.frequencyGhz=60")))
        .isCloseTo(50 * 20, within(0.1));
  }

  @Test
  void itGivesTheSpreadsOfTheServingRays() throws IOException {
    Draft draft =
        changed(Draft.preset("urban-macro"), "network.lineOfSight=never network.indoorShare=0");
    double[] spreadsNs =
        rows(draft, 201).stream()
            .mapToDouble(row -> number(row, "delay_spread_ns"))
            .sorted()
            .toArray();
    // TR 38.901 Table 7.5-6 gives a median of 364 ns up to 6 GHz.
    assertThat(spreadsNs[100]).isCloseTo(364, within(80.0));
  }

  @Test
  void aSingleCellHasCoverageToo() throws IOException {
    // 118.21 dB of path loss, and 5.3 dB of gain; 23 dBm against -87 dBm of noise.
    assertThat(rows(paper("cell.distancesM=250"), 3))
        .hasSize(3)
        .allSatisfy(
            row -> {
              assertThat(number(row, "sinr_db")).isCloseTo(-2.91, within(0.01));
              assertThat(row).containsEntry("sir_db", "").containsEntry("delay_spread_ns", "");
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y/30,30/90,30 | 0 | 0
          x,y/10,10/30,10 | 0 | 0
          x,y/-30,0/30,0 | -60 | -30
          x,y/0,30/120,30 | 0 | 0
          x,y/500030,7000030/500090,7000030 | 500000 | 7000000
          lat,lon/0,10/0,10.00053959 | -30 | -30
          """)
  void randomUesFillTheHallOfListedCells(String rows, int westM, int southM) throws IOException {
    write("sites.csv", rows.replace('/', '\n'));
    String hall =
        "network: {siteFile: {path: sites.csv}, environment: inf-sh, hallLengthM: 120, hallWidthM:"
            + " 60}";
    Coverage coverage = Coverage.of(scenario(hall, ""), location(""), 1000);
    assertThat(String.join("\n", coverage.notes()))
        .contains("from (%d, %d) to (%d, %d) m".formatted(westM, southM, westM + 120, southM + 60))
        .doesNotContain("Outside");
    assertFills(coverage, ue -> ue.location().xM() - westM, 120);
    assertFills(coverage, ue -> ue.location().yM() - southM, 60);
  }

  private static void assertFills(
      Coverage coverage, ToDoubleFunction<Survey.Sample> offsetM, double sizeM) {
    DoubleSummaryStatistics offsetsM =
        coverage.samples().stream().mapToDouble(offsetM).summaryStatistics();
    assertThat(offsetsM.getMin()).isBetween(0.0, 1.0);
    assertThat(offsetsM.getMax()).isBetween(sizeM - 1, sizeM);
  }

  private double sumOfGainsDb(Draft draft) {
    return Arrays.stream(
            Coverage.of(draft, location(""), 50).distributions().get("coupling_gain_db"))
        .sum();
  }

  private List<Map<String, String>> rows(Draft draft, int samples) throws IOException {
    location(Coverage.CSV).write(Coverage.of(draft, location(""), samples).csv());
    return csv(Coverage.CSV);
  }
}
